package pardo.graph;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The changes that a user makes to a graph. Each returns a new graph. */
public final class Edits {
    private Edits() {}

    /** The new vertex is the last, and takes the next integer that is free for its id. */
    public static Graph addVertex(Graph graph, Point position) {
        List<Vertex> vertices = new ArrayList<>(graph.vertices());
        vertices.add(Vertex.named(freeIds(graph).next()).at(position));
        return Graph.of(vertices, graph.edges());
    }

    private static Iterator<String> freeIds(Graph graph) {
        Set<String> taken = graph.vertices().stream().map(Vertex::id).collect(Collectors.toSet());
        BigInteger last = graph.n() > 0 && graph.hasIntegerIds()
                ? new BigInteger(graph.vertex(graph.n()).id())
                : BigInteger.valueOf(graph.n());
        return Stream.iterate(last.add(BigInteger.ONE), id -> id.add(BigInteger.ONE))
                .map(BigInteger::toString)
                .filter(id -> !taken.contains(id))
                .iterator();
    }

    /** In a directed graph the new edge is an arc. Nothing changes if the two are one vertex, or already so joined. */
    public static Graph addEdge(Graph graph, int from, int to) {
        boolean exists = graph.edges().stream()
                .anyMatch(edge -> edge.pair() == Edge.pair(from, to) && (!edge.directed() || edge.from() == from));
        if (from == to || exists) {
            return graph;
        }
        Edge added = Edge.between(from, to).withDirected(graph.isDirected());
        return graph.withEdges(
                Stream.concat(graph.edges().stream(), Stream.of(added)).toList());
    }

    /** Vertices that went by their numbers go on doing so, and the later ones move down. */
    public static Graph removeVertices(Graph graph, Set<Integer> gone) {
        Graph rest = graph.keeping(
                graph.numbers().filter(v -> !gone.contains(v)).boxed().toList());
        boolean plain = graph.isPlainlyNumbered();
        return rest.withVertices(v -> plain ? rest.vertex(v).withId(Integer.toString(v)) : rest.vertex(v));
    }

    public static Graph removeEdge(Graph graph, int u, int v) {
        return graph.withEdges(graph.edges().stream()
                .filter(edge -> edge.pair() != Edge.pair(u, v))
                .toList());
    }

    public static Graph move(Graph graph, Set<Integer> moved, Point by) {
        return graph.placed(v -> moved.contains(v) ? graph.position(v).plus(by) : graph.position(v));
    }
}
