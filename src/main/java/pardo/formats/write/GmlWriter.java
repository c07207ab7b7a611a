package pardo.formats.write;

import java.math.BigDecimal;
import java.util.function.IntFunction;
import pardo.formats.Signatures;
import pardo.graph.Edge;
import pardo.graph.Graph;
import pardo.graph.Point;
import pardo.graph.Vertex;
import pardo.io.Decimals;
import pardo.io.Entities;

/** Writes GML. Its ids must be integers, so a vertex's own id is its label, which is also where networkx looks for it. */
final class GmlWriter {

    private GmlWriter() {}

    static String write(Graph graph) {
        boolean directed = graph.isDirected();
        boolean keepIds =
                graph.vertices().stream().allMatch(vertex -> vertex.id().matches("0|[1-9][0-9]{0,8}"));
        IntFunction<String> id = v -> keepIds ? graph.vertex(v).id() : Integer.toString(v);
        StringBuilder gml = new StringBuilder(
                "Creator \"" + Signatures.GML_CREATOR + "\"\ngraph [\n  directed " + (directed ? 1 : 0) + "\n");
        for (int v = 1; v <= graph.n(); v++) {
            Vertex vertex = graph.vertex(v);
            Point at = vertex.position();
            gml.append("  node [\n    id ")
                    .append(id.apply(v))
                    .append("\n    label \"")
                    .append(Entities.encode(vertex.id()))
                    .append("\"\n")
                    .append(vertex.label().isEmpty() ? "" : "    name \"" + Entities.encode(vertex.label()) + "\"\n")
                    .append(vertex.cost() == null ? "" : "    cost " + number(vertex.cost()) + "\n")
                    .append(
                            at == null
                                    ? ""
                                    : "    graphics [\n      x " + Decimals.plain(at.x()) + "\n      y "
                                            + Decimals.plain(at.y()) + "\n    ]\n")
                    .append("  ]\n");
        }
        for (Edge edge : graph.edges()) {
            gml.append("  edge [\n    source ")
                    .append(id.apply(edge.from()))
                    .append("\n    target ")
                    .append(id.apply(edge.to()))
                    .append('\n')
                    .append(edge.weight() == null ? "" : "    weight " + number(edge.weight()) + "\n")
                    .append(edge.directed() == directed ? "" : "    directed 0\n")
                    .append(edge.candidate() ? "    candidate 1\n" : "")
                    .append("  ]\n");
        }
        return gml.append("]\n").toString();
    }

    /** An exponent is allowed only after a decimal point. */
    private static String number(BigDecimal amount) {
        return amount.toString().replaceFirst("^(-?[0-9]+)E", "$1.0E");
    }
}
