package pardo.formats.write;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pardo.graph.Edge;
import pardo.graph.Graph;
import pardo.io.FormatException;

/** Writes an adjacency matrix: in full with the names on its sides, or sparsely as Matrix Market. */
final class MatrixWriter {
    /** A larger full matrix would be past the size that Pardo reads. */
    private static final int MOST_VERTICES = 5_000;

    private MatrixWriter() {}

    /** An undirected edge of a graph that also has arcs counts as two arcs. */
    private static Stream<Edge> arcsOf(Graph graph) {
        return graph.edges().stream()
                .flatMap(edge ->
                        edge.directed() ? Stream.of(edge) : Stream.of(edge, edge.joining(edge.to(), edge.from())));
    }

    static String labelled(Graph graph) throws FormatException {
        if (graph.n() > MOST_VERTICES
                || graph.edges().stream().anyMatch(edge -> edge.weightOrOne().signum() == 0)) {
            throw new FormatException(
                    "A full matrix can hold up to 5,000 vertices, and no edge of weight 0. Use Matrix Market (.mtx) for this graph.");
        }
        Map<Integer, List<Edge>> rows = arcsOf(graph).collect(Collectors.groupingBy(Edge::from));
        StringBuilder text = new StringBuilder();
        text.append(EdgeListWriter.row(
                Stream.concat(Stream.of(""), graph.numbers().mapToObj(v -> EdgeListWriter.cell(graph, v))), ','));
        for (int v = 1; v <= graph.n(); v++) {
            String[] cells = new String[graph.n() + 1];
            Arrays.fill(cells, "0");
            cells[0] = EdgeListWriter.cell(graph, v);
            rows.getOrDefault(v, List.of())
                    .forEach(arc -> cells[arc.to()] = arc.weightOrOne().toString());
            text.append(EdgeListWriter.row(Stream.of(cells), ','));
        }
        return graph.n() == 0 ? "" : text.toString();
    }

    static String matrixMarket(Graph graph) {
        boolean weights = graph.edges().stream().anyMatch(edge -> edge.weight() != null);
        List<Edge> entries = arcsOf(graph)
                .filter(graph.isDirected() ? arc -> true : arc -> arc.from() > arc.to())
                .toList();
        return "%%MatrixMarket matrix coordinate " + (weights ? "real " : "pattern ")
                + (graph.isDirected() ? "general\n" : "symmetric\n")
                + graph.n() + " " + graph.n() + " " + entries.size() + "\n"
                + entries.stream()
                        .map(arc -> arc.from() + " " + arc.to() + (weights ? " " + arc.weightOrOne() : "") + "\n")
                        .collect(joining());
    }
}
