package pardo.algorithms;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import pardo.graph.Edge;
import pardo.graph.Graph;

/** The oracle for the programs on k-connectivity: JGraphT's maximum flow, and graphs with small cuts to try it on. */
final class DisjointPaths {
    private DisjointPaths() {}

    /** The most paths from s to t that share no edge, or for the kind "vertex" no inner vertex either. */
    static int between(Graph graph, String kind, int s, int t) {
        int out = kind.equals("vertex") ? graph.n() : 0;
        DefaultDirectedGraph<Integer, DefaultEdge> network = new DefaultDirectedGraph<>(DefaultEdge.class);
        for (int v = 1; v <= graph.n(); v++) {
            network.addVertex(v);
            if (out > 0) {
                network.addVertex(v + out);
                network.addEdge(v, v + out);
            }
        }
        for (Edge edge : graph.edges()) {
            network.addEdge(edge.from() + out, edge.to());
            if (!edge.directed()) {
                network.addEdge(edge.to() + out, edge.from());
            }
        }
        return (int) Math.round(new EdmondsKarpMFImpl<>(network).getMaximumFlowValue(s + out, t));
    }

    /** Two dense sides that may share vertices, with few edges across, so that degrees do not give the cut away. */
    static Graph clustered(Random random, int n, boolean directed) {
        int[] side = random.ints(n + 1, 0, 7).map(draw -> draw / 3).toArray();
        double within = 0.5 + 0.5 * random.nextDouble();
        double across = List.of(0.0, 0.1, 0.25, 0.7).get(random.nextInt(4));
        List<Edge> edges = new ArrayList<>();
        for (int u = 1; u <= n; u++) {
            for (int v = directed ? 1 : u + 1; v <= n; v++) {
                if (u != v && random.nextDouble() < (side[u] + side[v] == 1 ? across : within)) {
                    edges.add(Edge.between(u, v).withDirected(directed));
                }
            }
        }
        return Graph.numbered(n, edges);
    }

    static Graph of(int n, List<List<Integer>> pairs) {
        return Graph.numbered(
                n,
                pairs.stream()
                        .map(pair -> Edge.between(pair.get(0), pair.get(1)))
                        .toList());
    }
}
