package pardo.teach;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pardo.catalog.Catalog;
import pardo.catalog.Formula;
import pardo.catalog.RequestException;
import pardo.graph.Graph;
import pardo.language.Ending;
import pardo.language.Execution;
import pardo.language.runtime.Answer;
import pardo.machine.Cell;
import pardo.machine.Replay;
import pardo.machine.Trace;
import pardo.machine.Values;
import pardo.machine.Write;

/**
 * A task of the form "edit the graph so that…", from {@code assets/challenges.txt}.
 *
 * @param goal a condition on n, m, steps, work, the program's outputs and {@code flips(ARRAY)}
 */
public record Challenge(
        String id, String title, String algorithm, String example, String task, String hint, String goal) {
    private static final Pattern MEASURE = Pattern.compile("flips\\(([^)]+)\\)|\\p{L}+");

    /** Whether the goal is met, and the measures that it names as they are now. */
    public record Verdict(boolean solved, String measured) {}

    public static List<Challenge> all() {
        return Stream.of(Catalog.asset("challenges.txt").orElseThrow().strip().split("\n\n+", -1))
                .map(Fields::of)
                .map(each -> new Challenge(
                        each.get("id"),
                        each.get("title"),
                        each.get("algorithm"),
                        each.get("example"),
                        each.get("task"),
                        each.get("hint"),
                        each.get("goal")))
                .toList();
    }

    /** Judges a recorded run of this challenge's algorithm. */
    public Verdict judge(Graph graph, Execution execution) throws RequestException {
        if (!(execution.ending() instanceof Ending.Done)) {
            return new Verdict(false, "the algorithm does not finish on this graph");
        }
        Map<String, Long> known = new HashMap<>(Map.of(
                "n",
                (long) graph.n(),
                "m",
                (long) execution.input().m(),
                "steps",
                (long) execution.trace().cost().steps(),
                "work",
                execution.trace().cost().work()));
        Map<String, Answer> results = execution.results();
        Map<String, Long> constants = new HashMap<>();
        Set<String> told = new LinkedHashSet<>();
        String formula = MEASURE.matcher(goal).replaceAll(found -> {
            Answer result = results.get(found.group());
            if (found.group(1) == null && result == null && !known.containsKey(found.group())) {
                return found.group();
            }
            long value = found.group(1) != null
                    ? flips(execution, found.group(1))
                    : result != null ? sizeOf(result) : known.getOrDefault(found.group(), 0L);
            told.add(found.group() + " = " + (result instanceof Answer.Truth ? result.text() : Values.text(value)));
            String name = "measure" + constants.size();
            constants.put(name, value);
            return name;
        });
        return new Verdict(Formula.valueOf(formula, graph, constants) != 0, String.join(", ", told));
    }

    private static long sizeOf(Answer answer) {
        if (answer instanceof Answer.Amount amount) {
            return amount.value().longValue();
        }
        if (answer instanceof Answer.Items list) {
            return list.items().size();
        }
        if (answer instanceof Answer.Entries map) {
            return map.entries().size();
        }
        if (answer instanceof Answer.Vertex vertex) {
            return vertex.number();
        }
        return answer instanceof Answer.Truth truth && truth.value() ? 1 : 0;
    }

    /** How often a cell of an array changes from one value, other than none, to another. */
    private static long flips(Execution execution, String array) {
        Trace trace = execution.trace();
        Replay replay = trace.replay();
        List<Write> writes = new ArrayList<>();
        IntStream.rangeClosed(1, trace.length())
                .forEach(step -> replay.accesses(
                        step, trace.step(step).writers(), (processor, isWrite, variable, address, value) -> {
                            if (isWrite && variable.name().equals(array)) {
                                writes.add(new Write(step, processor, new Cell(variable, address), value));
                            }
                        }));
        return writes.stream()
                .filter(write -> {
                    long before = replay.after(write.step() - 1).get(write.cell());
                    return before != Values.NONE && before != write.value();
                })
                .count();
    }
}
