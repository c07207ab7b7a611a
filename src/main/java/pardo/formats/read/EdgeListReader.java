package pardo.formats.read;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pardo.graph.Edge;
import pardo.io.Decimals;
import pardo.io.FormatException;

/** Reads an edge a row: plain lists, SNAP's, algs4's with its counts, networkx's, and tables with named columns. */
final class EdgeListReader {
    private static final Pattern SNAP_COUNTS = Pattern.compile("nodes: *(\\d{1,18})\\s+edges: *(\\d{1,18})");
    private static final Pattern NETWORKX_WEIGHT = Pattern.compile("['\"]weight['\"]: *([^,}]+)");

    private final Table table;
    private final GraphBuilder graph;
    private final boolean directed;
    private EdgeColumns columns = EdgeColumns.PLAIN;
    private boolean hyphens;
    private int seen;

    EdgeListReader(Table table, GraphBuilder graph) {
        this.table = table;
        this.graph = graph;
        this.directed = Pattern.compile("(?m)^\\W*directed graph")
                .matcher(table.preamble())
                .find();
    }

    void read() throws FormatException {
        Matcher counts = SNAP_COUNTS.matcher(table.preamble());
        if (counts.find()) {
            graph.declareVertices(Long.parseLong(counts.group(1)));
            graph.declareEdges(Long.parseLong(counts.group(2)));
        }
        Line top = table.sample().isEmpty()
                ? new Line(1, "")
                : table.sample().get(0).line();
        if (top.text().matches("(?i)(source|target)[,;\\t] *weight")) {
            throw top.error("an edge table needs both a Source and a Target column.");
        }
        boolean ours = table.isOwnEdgeList();
        columns = ours ? EdgeColumns.PLAIN : EdgeColumns.of(table);
        hyphens = !ours && !columns.headed() && Arrows.hyphensJoin(table, columns.skipped());
        for (Table.Row title : table.sample().subList(0, columns.skipped() - (columns.headed() ? 1 : 0))) {
            graph.warn("Line " + title.line().number() + ", "
                    + FormatException.quote(title.line().text()) + ", was taken for a heading.");
        }
        if (!ours && columns.skipped() == 0 && EdgeColumns.standsAboveNumbers(table.sample(), 0)) {
            Line first = table.sample().get(0).line();
            graph.warn("Line " + first.number() + ", " + FormatException.quote(first.text())
                    + ", was read as part of the graph. If it is a heading, start it with #.");
        }
        rowsAfter(columns.skipped());
    }

    void readEveryRow() throws FormatException {
        hyphens = true;
        rowsAfter(0);
    }

    /** The counts come on two lines, as in algs4, or on one. The vertices start at 0, unless there is one numbered n. */
    void readAfterCounts() throws FormatException {
        List<Table.Row> rows = table.sample();
        int skipped = rows.size() > 1 && rows.get(0).width() == 1 ? 2 : 1;
        if (rows.isEmpty()) {
            throw new Line(1, "").error("the numbers of vertices and of edges should come first.");
        }
        Line first = rows.get(0).line();
        long n = first.whole(rows.get(0).field(0), "the number of vertices");
        graph.declareVertices(n);
        graph.declareEdges(
                rows.get(skipped - 1).line().whole(rows.get(skipped - 1).field(2 - skipped), "the number of edges"));
        rowsAfter(skipped);
        graph.numbered(n, graph.has(Long.toString(n)) ? 1 : 0);
    }

    private void rowsAfter(int skipped) throws FormatException {
        table.forEach(row -> {
            if (++seen > skipped
                    && !(columns.headed()
                            && row.fields()
                                    .equals(table.sample().get(skipped - 1).fields()))) {
                row(row);
            }
            return true;
        });
    }

    private void row(Table.Row row) throws FormatException {
        boolean mayDraw = !columns.headed() && (!table.isDelimited() || hyphens);
        List<String> words = mayDraw ? Arrows.spaced(row, hyphens) : row.fields();
        if (mayDraw && Arrows.isIn(words) && Arrows.isUnquoted(words.get(1), row.line())) {
            Arrows.read(words, row.line(), graph);
            return;
        }
        String source = row.field(columns.source());
        String target = row.field(columns.target());
        if (source.isEmpty()
                || (mayDraw
                        && words.stream().anyMatch(Arrows::isArrow)
                        && row.line().text().indexOf('"') < 0)) {
            throw row.line().error("a vertex is missing.");
        }
        if (target.isEmpty() && row.field(columns.weight()).isEmpty()) {
            if (mayDraw
                    && Arrows.isHyphened(source)
                    && !table.isOwnEdgeList()
                    && row.line().text().indexOf('"') < 0) {
                graph.warn("Line " + row.line().number() + ", " + FormatException.quote(source)
                        + ", was read as one vertex, since other lines give their edges with no hyphen.");
            }
            graph.vertex(source);
            return;
        }
        if (target.isEmpty()) {
            throw row.line().error("a vertex is missing.");
        }
        BigDecimal weight = weightOf(row);
        boolean isArc = row.field(columns.type()).isEmpty() ? directed : Attributes.isYes(row.field(columns.type()));
        graph.edge(new Edge(
                graph.vertex(source),
                graph.vertex(target),
                isArc,
                weight,
                Attributes.isYes(row.field(columns.candidate()))));
    }

    private @Nullable BigDecimal weightOf(Table.Row row) throws FormatException {
        String text = row.field(columns.weight());
        int named = columns.headed() ? table.sample().get(columns.skipped() - 1).width() : 3;
        if (text.startsWith("{") && row.line().text().endsWith("}")) {
            Matcher weight = NETWORKX_WEIGHT.matcher(row.line().text());
            text = weight.find() ? weight.group(1) : "";
        } else if (row.width() > named) {
            throw row.line()
                    .error(
                            columns.headed()
                                    ? "this row has " + row.width() + " fields, but the header has " + named
                                            + ". A name or a number with a comma in it needs quotation marks."
                                    : "a line holds two vertices and perhaps a weight, but this has " + row.width()
                                            + " fields. A name with spaces needs quotation marks.");
        }
        if (Decimals.isDoubtful(text)) {
            graph.warn("Commas in weights were read as decimal commas, so 1,234 is a little more than 1.");
        }
        if (!text.isEmpty() && Attributes.isMissing(text)) {
            graph.warn("Some weights are " + FormatException.quote(text) + ". Those edges count as 1.");
        }
        return Attributes.isMissing(text) ? null : row.line().decimal(text, "weight");
    }
}
