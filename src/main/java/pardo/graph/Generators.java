package pardo.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Families of graphs. */
public final class Generators {
    private Generators() {}

    /**
     * The worst case for contraction, on 2^k vertices: every iteration only halves the supervertices. Each doubling adds
     * m to every number and joins i to m + i.
     */
    public static Graph worstCase(int k) {
        List<Edge> edges = new ArrayList<>();
        for (int m = 1; m < 1 << k; m *= 2) {
            int shift = m;
            edges.replaceAll(edge -> edge.joining(edge.from() + shift, edge.to() + shift));
            IntStream.rangeClosed(1, m).forEach(i -> edges.add(Edge.between(i, shift + i)));
        }
        return Graph.numbered(1 << k, edges);
    }
}
