package pardo.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pardo.catalog.Algorithm;
import pardo.catalog.RequestException;
import pardo.formats.Document;
import pardo.io.FormatException;
import pardo.language.Ending;
import pardo.language.Execution;
import pardo.machine.Values;
import pardo.story.Focus;
import pardo.story.Moment;
import pardo.story.Story;
import pardo.teach.Question;
import pardo.teach.Questioner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "story", description = "Tells a run as the window does, one press of Next at a time.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class StoryCommand extends Subcommand {
    @Mixin
    private RunOptions options;

    @Parameters(index = "1", paramLabel = "FILE", description = "The graph.")
    private Path file;

    @Mixin
    private GraphOptions input;

    @Mixin
    private TraceOptions tracing;

    @Option(names = "--json", description = "Write JSON.")
    private boolean asJson;

    @Override
    public Integer call() throws FormatException, RequestException, IOException {
        tracing.check(file);
        Algorithm algorithm = options.algorithm();
        Document document = input.read(file, algorithm.takesIntervals(), err()).document();
        Execution execution = algorithm.run(
                document.graph(), options.parameters(algorithm, document), options.settings(algorithm, true));
        tracing.write(execution);
        if (execution.ending() instanceof Ending.Refused refused) {
            throw new RequestException(refused.message());
        }
        Story story = new Story(execution);
        if (asJson) {
            printJson(json -> writeJson(json, story));
        } else {
            writeText(story);
        }
        return statusOf(execution);
    }

    private static int stepOf(Moment moment) {
        return Math.min(moment.focus().to(), moment.execution().trace().length());
    }

    private static void writeJson(JsonGenerator json, Story story) throws IOException {
        Questioner questioner = new Questioner();
        json.writeStartObject();
        json.writeArrayFieldStart("beats");
        for (Focus beat : story.beats().toList()) {
            Moment moment = story.moment(beat);
            json.writeStartObject();
            json.writeNumberField("step", stepOf(moment));
            json.writeFieldName("section");
            Json.strings(json, moment.sections());
            json.writeStringField("caption", moment.caption());
            json.writeStringField("statement", moment.lineText());
            json.writeFieldName("question");
            Optional<Question> question = questioner.before(moment);
            if (question.isPresent()) {
                json.writeStartObject();
                json.writeStringField("prompt", question.get().prompt());
                json.writeFieldName("answer");
                Json.strings(json, List.copyOf(question.get().right()));
                json.writeStringField("why", question.get().explanation());
                json.writeEndObject();
            } else {
                json.writeNull();
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void writeText(Story story) {
        Moment start = story.moment(Focus.START);
        out().println((start.heading() + "\n" + start.caption()).strip());
        int number = 0;
        for (Focus beat : story.beats().toList()) {
            Moment moment = story.moment(beat);
            out().println();
            out().println((++number + ". " + moment.heading()).strip() + "  (to step " + Values.grouped(stepOf(moment))
                    + ")");
            Stream.of(moment.remark(), moment.narration(), moment.lineText().isEmpty() ? "" : "| " + moment.lineText())
                    .filter(text -> !text.isEmpty())
                    .forEach(text -> out().println("   " + text));
        }
    }
}
