package pardo.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import pardo.catalog.Algorithm;
import pardo.catalog.RequestException;
import pardo.formats.read.Reading;
import pardo.io.FormatException;
import pardo.language.Ending;
import pardo.language.Execution;
import pardo.language.runtime.Answer;
import pardo.machine.Cost;
import pardo.machine.Fault;
import pardo.machine.Trace;
import pardo.machine.Values;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Runs an algorithm on a graph, and gives its result and cost.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class RunCommand extends Subcommand {
    @Mixin
    private RunRequest request;

    @Option(names = "--json", description = "Write JSON.")
    private boolean asJson;

    @Override
    public Integer call() throws FormatException, RequestException, IOException {
        RunRequest.Outcome outcome = request.execute(false, err());
        Algorithm algorithm = outcome.algorithm();
        Reading reading = outcome.reading();
        Execution execution = outcome.execution();
        if (execution.ending() instanceof Ending.Stopped) {
            return statusOf(execution);
        }
        Map<String, Answer> results;
        try {
            results = execution.results();
        } catch (Fault tooLarge) {
            err().println("The outputs are too large to list. " + tooLarge.getMessage());
            return PardoCommand.FAULT;
        }
        long p = request.processors(reading.graph().n());
        if (asJson) {
            printJson(json -> writeJson(json, algorithm, execution.trace(), p, results));
        } else {
            out().println(reading.summary());
            writeText(algorithm, execution.trace(), p, results);
        }
        return PardoCommand.DONE;
    }

    private static void writeJson(
            JsonGenerator json, Algorithm algorithm, Trace run, long p, Map<String, Answer> results)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("algorithm", algorithm.id());
        json.writeStringField("model", run.settings().model().id());
        json.writeObjectFieldStart("cost");
        json.writeNumberField("steps", run.cost().steps());
        json.writeNumberField("work", run.cost().work());
        json.writeNumberField("processors", p);
        json.writeNumberField("time", run.cost().time(p));
        json.writeEndObject();
        json.writeObjectFieldStart("result");
        for (Map.Entry<String, Answer> result : results.entrySet()) {
            json.writeFieldName(result.getKey());
            Json.answer(json, result.getValue());
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private void writeText(Algorithm algorithm, Trace run, long p, Map<String, Answer> results) {
        Cost cost = run.cost();
        out().println(algorithm.header().title() + ", under " + run.settings().model());
        results.forEach((name, answer) -> out().println(name + ": " + answer.plainly()));
        out().printf(
                        "steps %s, work %s, time %s with P = %s%n",
                        Values.grouped(cost.steps()),
                        Values.grouped(cost.work()),
                        Values.grouped(cost.time(p)),
                        Values.grouped(p));
    }
}
