package pardo.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pardo.graph.Edge;
import pardo.graph.Graph;
import pardo.testing.Graphs;
import pardo.testing.Oracles;
import pardo.testing.Results;
import pardo.testing.Runs;

class VitalEdgesTest {
    private static final int DISCONNECTED = Integer.MAX_VALUE;

    private static Map<String, String> losing(int k) {
        return Map.of("k", Integer.toString(k));
    }

    /** The heaviest minimum tree after k losses among the edges from {@code from} on, by trying them all. */
    private static int worst(int n, List<Edge> edges, int from, int k) {
        if (k == 0) {
            SpanningTrees.Forest forest = SpanningTrees.kruskal(n, edges);
            return forest.edges() == n - 1 ? forest.weight() : DISCONNECTED;
        }
        int worst = Integer.MIN_VALUE;
        for (int e = from; e < edges.size() && worst != DISCONNECTED; e++) {
            List<Edge> rest = new ArrayList<>(edges);
            rest.remove(e);
            worst = Math.max(worst, worst(n, rest, e, k - 1));
        }
        return worst;
    }

    private static int check(Graph graph, int k) {
        Results results = Runs.run("vital-edges", graph, losing(k));
        List<Edge> removed = SpanningTrees.named(graph, results.lists("removed"));
        List<Edge> rest =
                graph.edges().stream().filter(edge -> !removed.contains(edge)).toList();
        int weight = Objects.requireNonNullElse(results.number("weight"), DISCONNECTED);
        assertThat(removed).as("%s", graph).hasSize(k).doesNotHaveDuplicates();
        assertThat(weight)
                .as("%s", graph.edges())
                .isEqualTo(worst(graph.n(), rest, 0, 0))
                .isEqualTo(worst(graph.n(), graph.edges(), 0, k));
        return weight;
    }

    private static Graph dense(int n, Random random) {
        List<Edge> edges = new ArrayList<>();
        for (int v = 2; v <= n; v++) {
            for (int u = 1; u < v; u++) {
                if (u == v - 1 || random.nextInt(6) > 0) {
                    edges.add(Edge.between(u, v));
                }
            }
        }
        return SpanningTrees.randomly(Graph.numbered(n, edges), random);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void noOtherEdgesOfADenseGraphRaiseTheWeightMore(int k) {
        Random random = new Random(k);
        List<Integer> weights = new ArrayList<>();
        for (int trial = 0; trial < 20; trial++) {
            weights.add(check(dense(5 + random.nextInt(k == 3 ? 3 : 7), random), k));
        }
        assertThat(weights).filteredOn(weight -> weight != DISCONNECTED).hasSizeGreaterThan(5);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aSparseGraphIsCutIfItCanBeAndRefusedIfItIsCutAlready(int k) {
        Random random = new Random(k);
        Graphs.random(k, 60, 12).forEach(graph -> {
            if (graph.edges().size() < k) {
                assertThat(Runs.refusal("vital-edges", graph, losing(k))).contains("cannot be removed");
            } else if (Oracles.components(graph).size() > 1) {
                assertThat(Runs.refusal("vital-edges", graph, losing(k))).contains("not connected");
            } else {
                check(SpanningTrees.randomly(graph, random), k);
            }
        });
    }

    @Test
    void theBestPairNeedNotHoldTheBestSingleEdge() {
        Graph graph = Runs.CATALOG.example("vital-look-ahead").graph();
        assertThat(Runs.run("vital-edges", graph, losing(1)).lists("removed")).containsExactly(List.of(1, 3));
        assertThat(Runs.run("vital-edges", graph, losing(2)).lists("removed"))
                .containsExactly(List.of(4, 5), List.of(5, 6));
    }

    @Test
    void refusesWhatIsPastItsLimits() {
        assertThat(Runs.refusal("vital-edges", SpanningTrees.ruler(8), losing(0)))
                .contains("1, 2 or 3");
        assertThat(Runs.refusal("vital-edges", SpanningTrees.ruler(8), losing(4)))
                .contains("1, 2 or 3");
        assertThat(Runs.refusal("vital-edges", SpanningTrees.ruler(25), losing(3)))
                .contains("at most 24");
        assertThat(Runs.refusal("vital-edges", Graph.EMPTY, losing(1))).contains("cannot be removed");
    }

    @Test
    void stepsGrowAsKTimesTheSquareOfTheLogarithm() {
        for (int k = 1; k <= 3; k++) {
            for (int lg = 3; lg <= (k == 3 ? 4 : 7 - k); lg++) {
                assertThat(Runs.run("vital-edges", dense(1 << lg, new Random(lg)), losing(k))
                                .cost()
                                .steps())
                        .isLessThan(36 * (k + 1) * lg * lg);
            }
        }
    }
}
