package pardo.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import pardo.graph.Family;
import pardo.graph.Graph;
import pardo.testing.Graphs;
import pardo.testing.Results;
import pardo.testing.Runs;

class EdgeColoringTest {
    private static final String FANS = "edge-coloring";
    private static final String UPDATE = "edge-coloring-update";
    private static final String FAST = "edge-coloring-fast";

    /** Every edge has one colour of the palette for the largest degree, and no vertex has a colour twice. */
    private static void assertProper(
            SimpleGraph<Integer, DefaultEdge> graph, List<List<Integer>> colors, IntUnaryOperator palette) {
        int most = palette.applyAsInt(
                graph.vertexSet().stream().mapToInt(graph::degreeOf).max().orElse(0));
        assertThat(colors.stream().map(row -> Set.copyOf(row.subList(0, 2))))
                .containsExactlyInAnyOrderElementsOf(graph.edgeSet().stream()
                        .map(edge -> Set.of(graph.getEdgeSource(edge), graph.getEdgeTarget(edge)))
                        .toList());
        assertThat(colors).as("%s", graph).allMatch(row -> row.get(2) >= 1 && row.get(2) <= most);
        assertThat(colors.stream()
                        .flatMap(row -> Stream.of(List.of(row.get(0), row.get(2)), List.of(row.get(1), row.get(2)))))
                .as("%s", graph)
                .doesNotHaveDuplicates();
    }

    private static Results example(String id, String name) {
        return Runs.run(
                id,
                Runs.CATALOG.example(name).graph(),
                Runs.CATALOG.example(name).parametersFor(id));
    }

    @Test
    void fansNeedOneColourMoreThanTheLargestDegree() {
        Stream.of(
                        Graphs.allUpTo(4),
                        Graphs.random(91, 30, 16),
                        Stream.of(
                                Family.COMPLETE.make(9, 0, 1),
                                Family.PETERSEN.make(10, 0, 1),
                                Family.GRID.make(36, 0, 1),
                                Runs.CATALOG.example("coloring-strip").graph(),
                                Runs.CATALOG.example("coloring-clash").graph()))
                .flatMap(graphs -> graphs)
                .forEach(graph -> assertProper(
                        Graphs.oracle(graph), Runs.run(FANS, graph).lists("colors"), degree -> degree + 1));
    }

    @Test
    void anUpdateTakesOneRoundForEachNewEdge() {
        Random random = new Random(92);
        Graphs.random(93, 25, 14).forEach(graph -> {
            SimpleGraph<Integer, DefaultEdge> oracle = Graphs.oracle(graph);
            int x = 1 + random.nextInt(oracle.vertexSet().size());
            Results results = Runs.run(UPDATE, graph, Map.of("x", Integer.toString(x)));
            assertProper(oracle, results.lists("colors"), degree -> degree + 1);
            assertThat(results.number("rounds")).isEqualTo(oracle.degreeOf(x));
            oracle.removeVertex(x);
            assertProper(oracle, results.lists("before"), degree -> degree + 1);
        });
    }

    @Test
    void theNewVertexIsTheLastUnlessAnotherIsNamed() {
        assertThat(Runs.run(UPDATE, Graphs.of(3, "1-2 2-3")).lists("before")).containsExactly(List.of(1, 2, 1));
        assertThat(Runs.run(UPDATE, Graphs.of(1, "")).lists("colors")).isEmpty();
    }

    @Test
    void bidsNeedFewerThanTwiceTheLargestDegree() {
        Stream.concat(Graphs.allUpTo(4), Graphs.random(94, 30, 16))
                .forEach(graph -> assertProper(
                        Graphs.oracle(graph), Runs.run(FAST, graph).lists("colors"), degree -> 2 * degree - 1));
    }

    @Test
    void stepsGrowSlowlyWhileTheDegreeIsFixed() {
        for (String id : List.of(FANS, UPDATE, FAST)) {
            long small = Runs.run(id, Family.CYCLE.make(8, 0, 1)).cost().steps();
            long large = Runs.run(id, Family.CYCLE.make(64, 0, 1)).cost().steps();
            assertThat(large).as(id).isLessThan(4 * small);
        }
    }

    @Test
    void aCompleteGraphTakesFansARoundForEachEdgeButBidsOnlyAFew() {
        Graph complete = Family.COMPLETE.make(12, 0, 1);
        assertThat(Runs.run(FANS, complete).number("rounds")).isEqualTo(66);
        assertThat(Runs.run(FAST, complete).number("rounds")).isLessThan(8);
    }

    /** The lots depend on the step at which they are drawn, so one more step in a program changes its examples. */
    @Test
    void theExamplesRunAsTheLessonsTell() {
        assertThat(example("independent-set", "luby-lattice").list("set")).containsExactly(3, 5, 7, 13);
        assertThat(example(FANS, "coloring-strip").cost().steps()).isEqualTo(981);
        assertThat(example(FANS, "coloring-clash").cost().steps()).isEqualTo(1031);
        assertThat(example(UPDATE, "coloring-newcomer").cost().steps()).isEqualTo(1835);
        assertThat(example(UPDATE, "coloring-wheel").number("buildRounds")).isEqualTo(5);
        assertThat(example(FAST, "coloring-kite").cost().steps()).isEqualTo(106);
        assertThat(example(FAST, "coloring-wheel").number("rounds")).isEqualTo(2);
    }

    @Test
    void refusesWhatItCannotColour() {
        for (String id : List.of(FANS, UPDATE, FAST)) {
            assertThat(Runs.refusal(id, Family.COMPLETE.make(45, 0, 1), Map.of()))
                    .contains("too large");
        }
        assertThat(Runs.refusal(UPDATE, Graphs.of(0, ""), Map.of())).contains("needs a vertex");
    }
}
