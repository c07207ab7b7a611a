package pardo.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import pardo.graph.Family;
import pardo.graph.Graph;
import pardo.testing.Graphs;
import pardo.testing.Runs;

class IndependentSetTest {
    private static void check(Graph graph) {
        SimpleGraph<Integer, DefaultEdge> oracle = Graphs.oracle(graph);
        Set<Integer> set = Set.copyOf(Runs.run("independent-set", graph).list("set"));
        for (int v : oracle.vertexSet()) {
            boolean blocked =
                    org.jgrapht.Graphs.neighborListOf(oracle, v).stream().anyMatch(set::contains);
            assertThat(set.contains(v)).as("%d in %s", v, graph).isEqualTo(!blocked);
        }
    }

    @Test
    void aVertexIsInTheSetExactlyWhenNoNeighbourIs() {
        Graphs.smallAndRandom(90).forEach(IndependentSetTest::check);
    }

    @Test
    void equalLotsNeverLetTwoNeighboursIn() {
        // About a hundred vertices draw from about a hundred lots, so the least is often shared.
        Stream.of(96, 97, 98, 99, 100, 101)
                .map(n -> Family.COMPLETE.make(n, 0, 1))
                .forEach(IndependentSetTest::check);
    }

    @Test
    void stepsGrowNoFasterThanTheSquareOfTheLogarithm() {
        for (int lg = 4; lg <= 10; lg += 2) {
            for (Family family : List.of(Family.PATH, Family.GRID, Family.STAR)) {
                assertThat(Runs.run("independent-set", family.make(1 << lg, 0, 1))
                                .cost()
                                .steps())
                        .isLessThan(30 + 3 * lg * lg);
            }
        }
    }

    @Test
    void refusesAGraphPastItsLimit() {
        assertThat(Runs.refusal("independent-set", Graph.numbered(200_001, List.of()), Map.of()))
                .contains("too large");
    }
}
