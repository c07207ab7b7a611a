package pardo.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pardo.graph.Edge;
import pardo.graph.Graph;
import pardo.machine.Cost;
import pardo.testing.Graphs;
import pardo.testing.Results;
import pardo.testing.Runs;

class MstTest {
    @Test
    void findsASpanningForestAsLightAsKruskals() {
        Random random = new Random(1);
        Stream.concat(Graphs.allUpTo(4), Graphs.random(2, 150, 40)).forEach(plain -> {
            for (Graph graph : List.of(plain, SpanningTrees.randomly(plain, random))) {
                Results results = Runs.run("mst", graph);
                List<Edge> tree = SpanningTrees.named(graph, results.lists("edges"));
                SpanningTrees.Forest least = SpanningTrees.kruskal(graph.n(), graph.edges());
                assertThat(tree).as("%s", graph).hasSize(least.edges());
                assertThat(SpanningTrees.kruskal(graph.n(), tree))
                        .as("%s", graph)
                        .isEqualTo(least);
                assertThat(results.number("weight")).as("%s", graph).isEqualTo(least.weight());
            }
        });
    }

    @Test
    void ofEqualEdgesTakesThoseWithTheSmallestEnds() {
        assertThat(Runs.run("mst", Graphs.of(4, "1-3 1-4 2-3 2-4 3-4")).lists("edges"))
                .containsExactly(List.of(1, 3), List.of(1, 4), List.of(2, 3));
    }

    @Test
    void refusesAGraphPastItsLimit() {
        assertThat(Runs.refusal("mst", Graphs.of(20_000, ""), Map.of())).contains("at most 512");
    }

    @Test
    void stepsGrowAsTheSquareOfTheLogarithm() {
        for (int lg = 3; lg <= 7; lg++) {
            long n = 1L << lg;
            Cost cost = Runs.run("mst", SpanningTrees.ruler(1 << lg)).cost();
            assertThat(cost.steps()).isBetween(4 * lg * lg, 16 * lg * lg);
            assertThat(cost.work()).isLessThan(8 * n * n * lg);
        }
    }
}
