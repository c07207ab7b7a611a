package pardo.teach;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pardo.catalog.Algorithm;
import pardo.catalog.Catalog;
import pardo.catalog.Formula;
import pardo.catalog.Growth;
import pardo.catalog.RequestException;
import pardo.graph.Edge;
import pardo.graph.Edits;
import pardo.graph.Family;
import pardo.graph.Graph;
import pardo.language.Ending;
import pardo.language.Execution;
import pardo.language.runtime.Answer;
import pardo.machine.Budget;
import pardo.machine.Cost;
import pardo.machine.Fault;
import pardo.machine.Settings;

/**
 * The result of checking a program against an exercise, on seeded inputs from the smallest up.
 *
 * @param costs the input with the most steps, for each size that was reached
 */
public record Marking(Exercise exercise, int inputs, List<Growth.Row> costs, Optional<Failure> failure) {
    private static final int TRIALS = 3;
    private static final int LARGEST_VALUE = 99;

    /** The smallest input on which the program fails. */
    public record Failure(Kind kind, String reason, Graph input) {}

    /** How a program can fail. */
    public enum Kind {
        FAULT,
        WRONG,
        STEPS,
        WORK
    }

    public static Marking of(Exercise exercise, Algorithm attempt, long seed) throws RequestException {
        Algorithm reference = Catalog.own("the reference of " + exercise.id(), exercise.reference(), Optional.empty());
        if (reference.program().outputFormulas().isEmpty()) {
            throw new RequestException("The exercise is at fault: its reference has no output to compare with.");
        }
        Random random = new Random(seed);
        Map<Integer, Growth.Row> worst = new TreeMap<>();
        int inputs = 0;
        for (int size : exercise.sizes()) {
            List<Graph> graphs = exercise.families().stream()
                    .flatMap(family -> Stream.generate(() -> input(family, size, exercise.directed(), random))
                            .limit(TRIALS))
                    .sorted(Comparator.comparingInt(Graph::n)
                            .thenComparingInt(graph -> graph.edges().size()))
                    .toList();
            for (Graph graph : graphs) {
                Execution expected = reference.run(
                        graph,
                        Map.of(),
                        Settings.recording(reference.header().model()).unrecorded());
                if (expected.ending() instanceof Ending.Stopped stopped) {
                    throw new RequestException(
                            "The exercise is at fault (" + stopped.location() + "): " + stopped.message());
                }
                if (expected.ending() instanceof Ending.Refused) {
                    continue;
                }
                inputs++;
                Execution actual =
                        attempt.run(graph, Map.of(), new Settings(exercise.model(), seed, Budget.standard(), false));
                Cost cost = actual.trace().cost();
                Growth.Row row = new Growth.Row(
                        graph.n(),
                        graph.edges().size(),
                        cost.steps(),
                        cost.work(),
                        Formula.boundFor(exercise.stepsBound(), graph),
                        Formula.boundFor(exercise.workBound(), graph));
                Optional<Failure> failure = judge(exercise, graph, expected, actual, row);
                worst.merge(graph.n(), row, (one, other) -> failure.isPresent() ? other : worseOf(one, other));
                if (failure.isPresent()) {
                    return new Marking(exercise, inputs, List.copyOf(worst.values()), failure);
                }
            }
        }
        if (inputs == 0) {
            throw new RequestException("The exercise is at fault: its reference refuses every input.");
        }
        return new Marking(exercise, inputs, List.copyOf(worst.values()), Optional.empty());
    }

    private static Growth.Row worseOf(Growth.Row one, Growth.Row other) {
        return other.steps() > one.steps() || (other.steps() == one.steps() && other.work() > one.work()) ? other : one;
    }

    /** A graph of the family with its numbers shuffled, and random costs and weights. Arcs point to the earlier vertex. */
    private static Graph input(Family family, int n, boolean directed, Random random) {
        Graph plain = family.make(n, Math.min(1, 2.0 / n), random.nextLong()).placed(v -> null);
        Supplier<BigDecimal> value =
                () -> BigDecimal.valueOf(1L + random.nextInt(random.nextBoolean() ? 5 : LARGEST_VALUE));
        Graph valued = plain.withEdges(plain.edges().stream()
                        .map(edge -> new Edge(
                                Math.max(edge.from(), edge.to()),
                                Math.min(edge.from(), edge.to()),
                                directed,
                                value.get(),
                                false))
                        .toList())
                .withVertices(v -> plain.vertex(v).withCost(value.get()));
        List<Integer> order = valued.numbers().boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(order, random);
        return Edits.renumber(valued, order);
    }

    private static Optional<Failure> judge(
            Exercise exercise, Graph graph, Execution expected, Execution actual, Growth.Row cost) {
        BiFunction<Kind, String, Optional<Failure>> fail =
                (kind, reason) -> Optional.of(new Failure(kind, reason, graph));
        if (!(actual.ending() instanceof Ending.Done)) {
            return fail.apply(
                    Kind.FAULT,
                    (actual.ending() instanceof Ending.Stopped stopped ? "At " + stopped.location() + ": " : "")
                            + actual.ending().message());
        }
        Map<String, Answer> given;
        try {
            given = actual.results();
        } catch (Fault tooLarge) {
            return fail.apply(Kind.FAULT, tooLarge.getMessage());
        }
        for (Map.Entry<String, Answer> wanted : expected.results().entrySet()) {
            Answer answer = given.get(wanted.getKey());
            if (answer == null) {
                return fail.apply(Kind.WRONG, "The program has no output “" + wanted.getKey() + "”.");
            }
            String formula = actual.program().outputFormulas().getOrDefault(wanted.getKey(), "");
            if (!formula.isEmpty()
                    && !formula.equals(expected.program().outputFormulas().get(wanted.getKey()))) {
                return fail.apply(
                        Kind.WRONG,
                        "The output “" + wanted.getKey()
                                + "” does work of its own, which no step pays for. Compute it into a variable, and output that.");
            }
            if (!answer.plainly().equals(wanted.getValue().plainly())) {
                return fail.apply(
                        Kind.WRONG,
                        "%s is %s, but should be %s."
                                .formatted(
                                        wanted.getKey(),
                                        answer.plainly(),
                                        wanted.getValue().plainly()));
            }
        }
        if (!exercise.stepsBound().isEmpty() && cost.steps() > cost.stepsBound()) {
            return fail.apply(
                    Kind.STEPS,
                    "Its steps come to %d, but the bound %s allows %d."
                            .formatted(cost.steps(), exercise.stepsBound(), cost.stepsBound()));
        }
        return exercise.workBound().isEmpty() || cost.work() <= cost.workBound()
                ? Optional.empty()
                : fail.apply(
                        Kind.WORK,
                        "Its work is %d, but the bound %s allows %d."
                                .formatted(cost.work(), exercise.workBound(), cost.workBound()));
    }

    /** The verdict in a sentence or two. */
    public String told() {
        Growth.Row last = costs.get(costs.size() - 1);
        return failure.map(found ->
                        "Fails under " + exercise.model() + " with n = " + found.input.n() + ". " + found.reason)
                .orElse("Passes all %d inputs under %s. At n = %d its steps come to %d and its work to %d."
                        .formatted(inputs, exercise.model(), last.n(), last.steps(), last.work()));
    }
}
