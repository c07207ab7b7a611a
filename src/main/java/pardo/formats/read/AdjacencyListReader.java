package pardo.formats.read;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pardo.graph.Edge;
import pardo.io.FormatException;

/** Reads a vertex and then its neighbours on each row: {@code a: b c}, or as networkx writes them, {@code a b c}. */
final class AdjacencyListReader {
    private static final Pattern LISTED = Pattern.compile("(\"[^\"]*+\"|[^\\s:,;\"]++) ?:(?: |$|(?<=\\d:))(.*)");

    private AdjacencyListReader() {}

    static boolean hasColon(Table.Row row) {
        return LISTED.matcher(row.line().text()).matches();
    }

    /** With colons, an edge is listed from both its ends unless it is an arc. Without, from one or both. */
    static void read(Table table, GraphBuilder graph) throws FormatException {
        boolean colons = table.sample().stream().anyMatch(AdjacencyListReader::hasColon);
        table.forEach(row -> {
            Matcher listed = LISTED.matcher(row.line().text());
            List<String> names = row.fields();
            if (listed.matches()) {
                names = new Line(
                                row.line().number(),
                                listed.group(1) + " " + listed.group(2).replaceAll("(\"[^\"]*+\")|[,;\\[\\]{}]", "$1 "))
                        .words();
            } else if (colons && graph.n() == 0) {
                graph.warn("Line " + row.line().number() + ", "
                        + FormatException.quote(row.line().text()) + ", was taken for a heading.");
                return true;
            } else if (colons) {
                throw row.line().error("a colon should follow the vertex, as on the other lines.");
            }
            int from = graph.vertex(names.get(0));
            for (String name : names.subList(1, names.size())) {
                if (!name.isEmpty() && !name.startsWith("#")) {
                    graph.edge(Edge.between(from, graph.vertex(name)).withDirected(true));
                }
            }
            return true;
        });
        graph.joinIfSymmetric();
        if (!colons) {
            graph.forgetDirections();
        }
    }
}
