package pardo.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import pardo.graph.Edge;
import pardo.graph.Graph;
import pardo.graph.Vertex;

/** Collects what a reader finds into a simple graph, and keeps count of what had to be dropped or merged. */
final class GraphBuilder {
    static final int MOST_VERTICES = 100_000;
    static final int MOST_EDGES = 1_000_000;

    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][+-]?\\d{1,3})?");

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Vertex> vertices = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    static Optional<BigDecimal> decimal(String text) {
        return DECIMAL.matcher(text.strip()).matches() ? Optional.of(new BigDecimal(text.strip())) : Optional.empty();
    }

    /** The number of the vertex with this id, which is added if it is new. */
    int vertex(String id) throws FormatException {
        Integer known = numbers.get(id);
        if (known != null) {
            return known;
        }
        if (vertices.size() == MOST_VERTICES) {
            throw new FormatException("it has more than 100,000 vertices, which is Pardo's limit.");
        }
        vertices.add(Vertex.named(id));
        numbers.put(id, vertices.size());
        return vertices.size();
    }

    void change(int vertex, UnaryOperator<Vertex> change) {
        vertices.set(vertex - 1, change.apply(vertices.get(vertex - 1)));
    }

    void edge(Edge edge) throws FormatException {
        if (edges.size() == MOST_EDGES) {
            throw new FormatException("it has more than 1,000,000 edges, which is Pardo's limit.");
        }
        edges.add(edge);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    Reading finish(String format, Function<Graph, Document> document) {
        Map<Long, List<Edge>> byPair = new TreeMap<>();
        edges.stream()
                .filter(edge -> edge.from() != edge.to())
                .forEach(edge -> byPair.computeIfAbsent(edge.pair(), pair -> new ArrayList<>(1))
                        .add(edge));
        List<Edge> kept = new ArrayList<>();
        int joined = 0;
        for (Edge edge : edges) {
            List<Edge> parallel = byPair.remove(edge.pair());
            if (parallel != null) {
                joined += parallel.size();
                boolean arcs = parallel.stream().allMatch(Edge::directed);
                parallel.stream()
                        .filter(e -> !arcs || e.from() == edge.from())
                        .reduce(Edge::mergedWith)
                        .ifPresent(kept::add);
                parallel.stream()
                        .filter(e -> arcs && e.from() != edge.from())
                        .reduce(Edge::mergedWith)
                        .ifPresent(kept::add);
            }
        }
        if (joined < edges.size()) {
            warn("Dropped " + count(edges.size() - joined, "loop")
                    + ", since no algorithm here uses an edge from a vertex to itself.");
        }
        if (kept.size() < joined) {
            warn("Merged " + count(joined - kept.size(), "parallel edge")
                    + ", keeping the smallest weight. A merged edge may now count as a bridge.");
        }
        if (vertices.isEmpty()) {
            warn("The graph has no vertices.");
        }
        return new Reading(document.apply(Graph.of(vertices, kept)), format, List.copyOf(warnings));
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
