package pardo.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pardo.graph.Edge;
import pardo.graph.Graph;
import pardo.testing.Graphs;
import pardo.testing.Oracles;
import pardo.testing.Results;
import pardo.testing.Runs;

class ListRankingTest {
    private static Map<Integer, Integer> ranks(Graph graph) {
        return Runs.run("list-ranking", graph).map("rank");
    }

    private static String refusal(Graph graph) {
        return Runs.refusal("list-ranking", graph, Map.of());
    }

    private static boolean isPaths(Graph graph) {
        var copy = Graphs.oracle(graph);
        return graph.numbers().allMatch(v -> copy.degreeOf(v) <= 2)
                && graph.edges().size() + Oracles.components(graph).size() == graph.n();
    }

    /** Every way to direct all the edges. */
    private static Stream<Graph> directings(Graph graph) {
        List<Edge> edges = graph.edges();
        return IntStream.range(0, 1 << edges.size())
                .mapToObj(turned -> graph.withEdges(IntStream.range(0, edges.size())
                        .mapToObj(e -> {
                            Edge edge = edges.get(e).withDirected(true);
                            return (turned >> e & 1) == 0 ? edge : edge.joining(edge.to(), edge.from());
                        })
                        .toList()));
    }

    @Test
    void ranksOrRefusesEverySmallDigraph() {
        Graphs.allUpTo(4).flatMap(ListRankingTest::directings).forEach(graph -> {
            Map<Integer, Integer> next = new HashMap<>();
            graph.edges().forEach(arc -> next.put(arc.from(), arc.to()));
            if (isPaths(graph)
                    && Set.copyOf(next.values()).size() == graph.edges().size()) {
                graph.numbers().forEach(v -> next.putIfAbsent(v, v));
                assertThat(ranks(graph))
                        .hasSize(graph.n())
                        .allSatisfy((v, rank) -> assertThat(rank)
                                .as("%s", graph)
                                .isEqualTo(Oracles.pathToRoot(next, v).size() - 1));
            } else {
                assertThat(refusal(graph)).startsWith("This is not a list");
            }
        });
    }

    @Test
    void acceptsASmallUndirectedGraphOnlyIfItIsPaths() {
        Graphs.allUpTo(5).forEach(graph -> {
            if (isPaths(graph)) {
                Map<Integer, Integer> ranks = ranks(graph);
                Oracles.components(graph)
                        .forEach(path -> assertThat(
                                        path.stream().map(ranks::get).sorted())
                                .containsExactlyElementsOf(
                                        IntStream.range(0, path.size()).boxed().toList()));
                assertThat(graph.edges())
                        .allMatch(edge -> Math.abs(ranks.get(edge.from()) - ranks.get(edge.to())) == 1);
            } else {
                assertThat(refusal(graph)).startsWith("This is not a list");
            }
        });
    }

    @Test
    void ranksShuffledListsInLogarithmicSteps() {
        Random random = new Random(9);
        for (int n : List.of(2, 3, 8, 9, 16, 17, 60, 4096)) {
            List<Integer> order =
                    new ArrayList<>(IntStream.rangeClosed(1, n).boxed().toList());
            Collections.shuffle(order, random);
            for (boolean directed : List.of(true, false)) {
                Results results = Runs.run(
                        "list-ranking",
                        Graph.numbered(
                                n,
                                IntStream.range(1, n)
                                        .mapToObj(k -> Edge.between(order.get(k), order.get(k - 1))
                                                .withDirected(directed))
                                        .toList()));
                boolean endsAtFirst = directed || order.get(0) > order.get(n - 1);
                Map<Integer, Integer> ranks = results.map("rank");
                for (int k = 0; k < n; k++) {
                    assertThat(ranks.get(order.get(k))).isEqualTo(endsAtFirst ? k : n - 1 - k);
                }
                assertThat(results.cost().steps()).isLessThan(170);
            }
        }
    }

    @Test
    void eachRefusalSaysWhatIsWrongAndWhere() {
        assertThat(refusal(Graphs.of(4, "1>2 2>3 2>4"))).contains("2 has 3 neighbours");
        assertThat(refusal(Graphs.of(3, "2>1 2>3"))).contains("two arcs leave 2");
        assertThat(refusal(Graphs.of(3, "1>2 3>2"))).contains("two arcs enter 2");
        assertThat(refusal(Graphs.of(4, "2>3 3>4 4>2"))).contains("2 is on a cycle");
        assertThat(refusal(Graphs.of(4, "2-3 3-4 4-2"))).contains("2 is on a cycle");
        assertThat(refusal(Graphs.of(3, "1>2 2-3"))).contains("between 2 and 3 goes both ways");
        assertThat(refusal(Graphs.of(3, "1>2 2>3 3>2"))).contains("between 2 and 3 goes both ways");
    }
}
