package pardo.formats.read;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pardo.graph.Edge;
import pardo.io.FormatException;

/** Reads a square Matrix Market file as an adjacency matrix. A listed entry is an edge, even if it is 0. */
final class MatrixMarketReader {
    private MatrixMarketReader() {}

    static void read(String text, GraphBuilder graph) throws FormatException {
        Line.Cursor lines = new Line.Cursor(text);
        Line banner = Objects.requireNonNullElse(lines.next(), new Line(1, ""));
        Matcher kind = Pattern.compile(
                        "%%?matrixmarket\\s+matrix\\s+(coordinate|array)\\s+(real|double|integer|pattern|complex)\\s+(general|symmetric|skew-symmetric|hermitian)")
                .matcher(banner.text().toLowerCase(Locale.ROOT));
        if (!kind.lookingAt()) {
            throw banner.error(
                    "a Matrix Market file begins with a line such as “%%MatrixMarket matrix coordinate real general”.");
        }
        boolean sparse = kind.group(1).equals("coordinate");
        boolean general = kind.group(3).equals("general");
        Line size = Objects.requireNonNullElse(lines.nextExcept("%"), banner);
        List<String> counts = size.words();
        if (counts.size() != (sparse ? 3 : 2)) {
            throw size.error("the sizes should come next: rows, columns" + (sparse ? " and entries." : "."));
        }
        long n = size.whole(counts.get(0), "the number of rows");
        if (n != size.whole(counts.get(1), "the number of columns")) {
            throw size.error("an adjacency matrix must be square.");
        }
        graph.numbered(n, 1);
        if (kind.group(2).equals("complex")) {
            graph.warn("The weights are the real parts of the complex entries.");
        }
        if (sparse) {
            graph.declareEdges(size.whole(counts.get(2), "the number of entries"));
            for (Line line = lines.nextExcept("%"); line != null; line = lines.nextExcept("%")) {
                List<String> words = line.words();
                boolean valued = !kind.group(2).equals("pattern");
                if (words.size() < (valued ? 3 : 2)) {
                    throw line.error("an entry needs a row, a column" + (valued ? " and a value." : "."));
                }
                graph.edge(new Edge(
                        line.vertex(words.get(0), n),
                        line.vertex(words.get(1), n),
                        general,
                        valued ? line.decimal(words.get(2), "entry") : null,
                        false));
            }
        } else {
            columns(lines, (int) n, general, kind.group(3).startsWith("skew") ? 1 : 0, graph);
        }
        graph.joinIfSymmetric();
    }

    /** A full matrix comes column by column; a symmetric one from the diagonal down, or from just below it. */
    private static void columns(Line.Cursor lines, int n, boolean general, int below, GraphBuilder graph)
            throws FormatException {
        for (int column = 1; column <= n; column++) {
            for (int row = general ? 1 : column + below; row <= n; row++) {
                Line line = lines.nextExcept("%");
                if (line == null) {
                    throw new FormatException("it ends before the entry in row " + row + " and column " + column
                            + ", so it may be cut short.");
                }
                BigDecimal value = line.decimal(line.text().split("\\s", 2)[0], "entry");
                if (value.signum() != 0) {
                    graph.edge(new Edge(row, column, general, value, false));
                }
            }
        }
    }
}
