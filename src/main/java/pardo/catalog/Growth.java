package pardo.catalog;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import pardo.graph.Family;
import pardo.graph.Graph;
import pardo.language.Ending;
import pardo.language.Execution;
import pardo.language.syntax.Header;
import pardo.machine.Cost;
import pardo.machine.Settings;
import pardo.machine.Values;

/** Measures a program on a family of graphs as n doubles. */
public record Growth(Algorithm algorithm, Family family, Map<String, String> parameters, Settings settings) {
    /** The largest graph of a dense family that is made: past this, the graph itself would fill the memory. */
    private static final int LARGEST_DENSE = 2048;

    public static final int LARGEST = 1 << 16;

    /** One run. A bound is the header's formula at this n and m, or 0 where the program claims none. */
    public record Row(int n, int m, int steps, long work, long stepsBound, long workBound) {}

    public static Family familyOf(Algorithm algorithm) {
        return Family.named(algorithm.header().family()).orElse(Family.WORST_CASE);
    }

    /**
     * Runs at {@code from}, twice that, and so on up to {@code to}, and hands over each row as it is measured.
     *
     * @return how it ended early, if it did
     */
    public Optional<Ending> measure(int from, int to, Consumer<Row> measured) throws RequestException {
        for (int size = from; size <= to; size *= 2) {
            if (size > (family == Family.COMPLETE || family == Family.RANDOM ? LARGEST_DENSE : LARGEST)) {
                throw new RequestException("The family “" + family.id() + "” is not made with as many as "
                        + Values.grouped(size) + " vertices.");
            }
            // Twice the threshold for connectivity, so that the random graphs are nearly always connected.
            Graph graph = family.make(size, Math.min(1, 2 * Math.log(size) / size), settings.seed());
            Execution execution = algorithm.run(graph, parameters, settings.unrecorded());
            if (!(execution.ending() instanceof Ending.Done)) {
                return Optional.of(execution.ending());
            }
            Cost cost = execution.trace().cost();
            Header header = algorithm.header();
            measured.accept(new Row(
                    graph.n(),
                    graph.edges().size(),
                    cost.steps(),
                    cost.work(),
                    Formula.valueOf(header.stepsBound(), graph, Map.of()),
                    Formula.valueOf(header.workBound(), graph, Map.of())));
        }
        return Optional.empty();
    }
}
