package pardo.formats.write;

import static java.util.stream.Collectors.joining;

import java.util.Objects;
import java.util.stream.IntStream;
import pardo.graph.Edge;
import pardo.graph.Graph;
import pardo.graph.Point;
import pardo.graph.Vertex;
import pardo.io.Decimals;

/** Writes Graphviz's DOT. */
final class DotWriter {
    private DotWriter() {}

    static String write(Graph graph) {
        boolean directed = graph.isDirected();
        StringBuilder dot = new StringBuilder(directed ? "digraph {\n" : "graph {\n");
        for (Vertex vertex : graph.vertices()) {
            Point at = vertex.position();
            dot.append("  ")
                    .append(quoted(vertex.id()))
                    .append(attributes(
                            "label", vertex.label(),
                            "pos", at == null ? "" : Decimals.plain(at.x()) + "," + Decimals.plain(-at.y()),
                            "cost", Objects.toString(vertex.cost(), "")));
        }
        for (Edge edge : graph.edges()) {
            dot.append("  ")
                    .append(quoted(graph.vertex(edge.from()).id()))
                    .append(directed ? " -> " : " -- ")
                    .append(quoted(graph.vertex(edge.to()).id()))
                    .append(attributes(
                            "weight", Objects.toString(edge.weight(), ""),
                            "dir", directed && !edge.directed() ? "none" : "",
                            "candidate", edge.candidate() ? "true" : ""));
        }
        return dot.append("}\n").toString();
    }

    /** Takes names and values by turns, and leaves out the empty values. */
    private static String attributes(String... pairs) {
        String list = IntStream.range(0, pairs.length / 2)
                .filter(k -> !pairs[2 * k + 1].isEmpty())
                .mapToObj(k -> pairs[2 * k] + "=" + quoted(pairs[2 * k + 1]))
                .collect(joining(", "));
        return list.isEmpty() ? ";\n" : " [" + list + "];\n";
    }

    private static String quoted(String text) {
        return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }
}
