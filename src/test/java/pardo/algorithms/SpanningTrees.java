package pardo.algorithms;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import pardo.graph.Edge;
import pardo.graph.Graph;

/** Weighted graphs, and Kruskal's answer on them, for the programs built on the minimum spanning tree. */
final class SpanningTrees {
    private SpanningTrees() {}

    static Edge edge(int u, int v, int weight) {
        return Edge.between(u, v).withWeight(BigDecimal.valueOf(weight));
    }

    /** Weights from -1 up, from a range so narrow that most tie, or so wide that few do. */
    static Graph randomly(Graph graph, Random random) {
        int range = random.nextBoolean() ? 4 : 50;
        return graph.withEdges(graph.edges().stream()
                .map(edge -> edge(edge.from(), edge.to(), random.nextInt(range) - 1))
                .toList());
    }

    /** A cycle on which Borůvka's fragments only pair up, so that it takes all lg n rounds. */
    static Graph ruler(int n) {
        return Graph.numbered(
                n,
                IntStream.rangeClosed(1, n)
                        .mapToObj(v -> edge(v, v % n + 1, Integer.lowestOneBit(v)))
                        .toList());
    }

    static List<Edge> named(Graph graph, List<List<Integer>> pairs) {
        return pairs.stream()
                .map(pair -> graph.edges().stream()
                        .filter(edge -> edge.pair() == Edge.pair(pair.get(0), pair.get(1)))
                        .findFirst()
                        .orElseThrow())
                .toList();
    }

    static int total(Collection<Edge> edges) {
        return edges.stream().mapToInt(edge -> edge.weightOrOne().intValue()).sum();
    }

    record Forest(int edges, int weight) {}

    static Forest kruskal(int n, List<Edge> edges) {
        SimpleWeightedGraph<Integer, DefaultWeightedEdge> copy = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.rangeClosed(1, n).forEach(copy::addVertex);
        edges.forEach(edge -> copy.setEdgeWeight(
                copy.addEdge(edge.from(), edge.to()), edge.weightOrOne().doubleValue()));
        var forest = new KruskalMinimumSpanningTree<>(copy).getSpanningTree();
        return new Forest(forest.getEdges().size(), (int) forest.getWeight());
    }
}
