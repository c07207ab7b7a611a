package pardo.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import pardo.graph.Edge;
import pardo.graph.Graph;
import pardo.testing.Graphs;
import pardo.testing.Oracles;
import pardo.testing.Results;

/** Graphs and oracles for the three programs that choose sinks. */
final class Orientations {
    private Orientations() {}

    static boolean isConnected(Graph graph) {
        return Oracles.components(graph).size() == 1;
    }

    /** Seeded connected graphs with many blocks: shuffled trees with some more edges. */
    static Stream<Graph> connected(long seed, int count, int most) {
        Random random = new Random(seed);
        return Stream.generate(() -> {
                    int n = 2 + random.nextInt(most - 1);
                    List<Integer> name =
                            new ArrayList<>(IntStream.rangeClosed(1, n).boxed().toList());
                    Collections.shuffle(name, random);
                    int reach = 2 + random.nextInt(n);
                    double more = random.nextDouble() * 0.7;
                    List<Edge> edges = new ArrayList<>();
                    for (int v = 1; v < n; v++) {
                        Set<Integer> earlier = new HashSet<>();
                        do {
                            earlier.add(v - 1 - random.nextInt(Math.min(v, reach)));
                        } while (random.nextDouble() < more);
                        for (int u : earlier) {
                            edges.add(Edge.between(name.get(u), name.get(v)));
                        }
                    }
                    return Graph.numbered(n, edges);
                })
                .limit(count);
    }

    /** The reported sinks, once the arcs are seen to be acyclic, rooted as reported, and to have those sinks. */
    static Set<Integer> checkedSinks(Graph graph, Results results) {
        Set<Integer> sinks = Oracles.sinksOfRootedOrientation(graph, results.lists("arcs"), results.number("root"));
        assertThat(results.list("sinks")).as("%s", graph).containsExactlyInAnyOrderElementsOf(sinks);
        return sinks;
    }

    /** The reported cost, once it is also seen to be that of the sinks. */
    static BigDecimal checkedCost(Graph graph, Results results) {
        BigDecimal cost = Costs.amount(results.get("cost"));
        assertThat(cost).as("%s", graph).isEqualByComparingTo(Costs.sum(graph, checkedSinks(graph, results)));
        return cost;
    }

    /** The sinks of every rooted acyclic orientation, found by trying all 2^m orientations. */
    static Set<Set<Integer>> possibleSinks(Graph graph) {
        List<Edge> edges = graph.simpleEdges();
        Set<Set<Integer>> found = new HashSet<>();
        for (int turned = 0; turned < 1 << edges.size(); turned++) {
            int[] into = new int[graph.n() + 1];
            int tails = 0;
            for (int e = 0; e < edges.size(); e++) {
                Edge edge = edges.get(e);
                int tail = (turned >> e & 1) == 0 ? edge.from() : edge.to();
                into[edge.from() + edge.to() - tail] |= 1 << tail;
                tails |= 1 << tail;
            }
            if (graph.numbers().filter(v -> into[v] == 0).count() == 1 && isAcyclic(into)) {
                int busy = tails;
                found.add(Set.copyOf(graph.numbers()
                        .filter(v -> (busy >> v & 1) == 0)
                        .boxed()
                        .toList()));
            }
        }
        return found;
    }

    private static boolean isAcyclic(int[] into) {
        int peeled = 0;
        for (int round = 1; round < into.length; round++) {
            for (int v = 1; v < into.length; v++) {
                peeled |= (into[v] & ~peeled) == 0 ? 1 << v : 0;
            }
        }
        return Integer.bitCount(peeled) == into.length - 1;
    }

    static BigDecimal leastByBruteForce(Graph graph) {
        return Collections.min(possibleSinks(graph).stream()
                .map(sinks -> Costs.sum(graph, sinks))
                .toList());
    }

    /** The bound of Theorems 6 and 8, from JGraphT's blocks. */
    static BigDecimal leastByBlocks(Graph graph) {
        var inspector = new BiconnectivityInspector<>(Graphs.oracle(graph));
        Set<Integer> cutnodes = inspector.getCutpoints();
        List<BigDecimal> cheapest = inspector.getBlocks().stream()
                .map(block -> block.vertexSet())
                .filter(block -> block.stream().filter(cutnodes::contains).count() <= 1)
                .map(block -> Collections.min(block.stream()
                        .filter(v -> !cutnodes.contains(v))
                        .map(v -> Costs.of(graph, v))
                        .toList()))
                .sorted()
                .toList();
        return cheapest.stream().limit(Math.max(1, cheapest.size() - 1)).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
