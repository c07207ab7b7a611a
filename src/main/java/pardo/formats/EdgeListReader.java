package pardo.formats;

import java.math.BigDecimal;
import java.util.Iterator;
import java.util.Optional;
import pardo.graph.Edge;

/** Reads {@code u v} or {@code u v weight} a line, a lone {@code v} for an isolated vertex, and {@code #} comments. */
final class EdgeListReader {
    private EdgeListReader() {}

    static Reading read(String text) throws FormatException {
        GraphBuilder graph = new GraphBuilder();
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            number++;
            String content = line.replaceFirst("(^|\\s)#.*", "").strip();
            if (content.isEmpty()) {
                continue;
            }
            String[] fields = content.split("\\s+", -1);
            if (fields.length > 3) {
                throw FormatException.at(
                        number,
                        line,
                        "a line holds two vertices and perhaps a weight, but this has " + fields.length + " fields.");
            }
            int from = graph.vertex(fields[0]);
            if (fields.length > 1) {
                Optional<BigDecimal> weight = fields.length == 3 ? GraphBuilder.decimal(fields[2]) : Optional.empty();
                if (fields.length == 3 && weight.isEmpty()) {
                    throw FormatException.at(
                            number, line, "the weight " + FormatException.quote(fields[2]) + " is not a number.");
                }
                graph.edge(Edge.between(from, graph.vertex(fields[1])).withWeight(weight.orElse(null)));
            }
        }
        return graph.finish("edge list", Document::of);
    }
}
