package pardo.formats.read;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pardo.formats.GraphFormat;
import pardo.io.Decimals;
import pardo.io.FormatException;

/** Tells a text's format from its content. The file's extension only settles what the content leaves open. */
final class Sniffer {
    private static final int HEAD = 1 << 16;
    private static final Pattern WEB_PAGE = Pattern.compile(
            "(?i)<!doctype html|<html[\\s>]|<head[\\s>]|<body[\\s>]|^mime-version:.*\\ncontent-type: multipart/related|^from: <saved by");
    private static final Pattern DOT = Pattern.compile(
            "(?i)(strict\\s++)?(di)?graph(\\s++(\"[^\"]*+\"|[^\\s{\\[\"]++))?\\s*+(\\{|/[*/])|(strict\\s++)?digraph\\s*+\"");
    private static final Pattern GML =
            Pattern.compile("(?i)(?:[a-z_]++\\s++(?:\"[^\"]*+\"|[\\d.]++)\\s++){0,20}graph\\s*+\\[");
    private static final Pattern PAJEK = Pattern.compile("(?im)^[ \\t]*+\\*vertices\\b");
    private static final Pattern DIMACS = Pattern.compile("p\\s++[A-Za-z]++\\s++\\d++\\s++\\d++.*");

    /** The format to read, and another that the text could be in. */
    record Verdict(GraphFormat format, Optional<GraphFormat> other) {
        static Verdict sure(GraphFormat format) {
            return new Verdict(format, Optional.empty());
        }

        static Verdict either(boolean first, GraphFormat one, GraphFormat other) {
            return first ? new Verdict(one, Optional.of(other)) : new Verdict(other, Optional.of(one));
        }
    }

    private Sniffer() {}

    static Verdict of(String text, String name) throws FormatException {
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        String whole = text.stripLeading();
        String head = whole.substring(0, Math.min(HEAD, whole.length()));
        Optional<GraphFormat> marked = marked(head, withoutComments(whole));
        if (marked.isPresent()) {
            return Verdict.sure(marked.get());
        }
        if (extension.equals("tgf") || TgfReader.fits(text)) {
            return Verdict.sure(GraphFormat.TGF);
        }
        Line first = new Line.Cursor(text).next();
        boolean packed = extension.matches("[gsd]6");
        if (first != null
                && (packed || Graph6Reader.fits(first.text()))
                && head.lines().allMatch(line -> line.strip().matches("[?-~:&]*"))) {
            boolean sure = packed || first.text().length() > 8 || !first.text().matches("[A-Za-z]+");
            if (sure || first.text().equals(whole.strip())) {
                return sure
                        ? Verdict.sure(GraphFormat.GRAPH6)
                        : Verdict.either(true, GraphFormat.GRAPH6, GraphFormat.EDGELIST);
            }
        }
        if (extension.matches("graphml|gexf|gml|dot|gv|dgs")
                && head.matches("(?is)(strict|(di)?graph|creator|dgs|<).*")) {
            return Verdict.sure(
                    extension.equals("gv") ? GraphFormat.DOT : GraphFormat.valueOf(extension.toUpperCase(Locale.ROOT)));
        }
        return ofTable(new Table(text));
    }

    /** The formats that announce themselves. */
    private static Optional<GraphFormat> marked(String head, String code) throws FormatException {
        Matcher root = Pattern.compile("<(?:\\w+:)?(graphml|gexf)\\b").matcher(head);
        Matcher page = WEB_PAGE.matcher(head);
        boolean isGraphXml = head.startsWith("<") && root.find();
        if (page.find()
                && (head.startsWith("<") || page.start() == 0)
                && !(isGraphXml && root.start() < page.start())) {
            throw new FormatException(
                    "it is a saved web page, not a graph file. Download the raw file instead of the page that shows it.");
        }
        if (isGraphXml
                || head.startsWith("<?xml")
                || head.startsWith("<!")
                || (head.startsWith("<") && head.strip().endsWith(">") && head.contains("</"))) {
            return Optional.of(isGraphXml && root.group(1).equals("gexf") ? GraphFormat.GEXF : GraphFormat.GRAPHML);
        }
        if (head.startsWith("version https://git-lfs")) {
            throw new FormatException("it is a Git LFS pointer. Download the file that it points to.");
        }
        if (Pattern.compile("(\\[\\s*+)?\\{\\s*+\"").matcher(head).lookingAt()) {
            throw new FormatException(
                    "it is JSON, which Pardo does not read. Save the graph as GraphML or as an edge list.");
        }
        Line problem = new Line.Cursor(head).nextExcept("c");
        Map<GraphFormat, Boolean> signs = new EnumMap<>(GraphFormat.class);
        signs.put(GraphFormat.DOT, DOT.matcher(code).lookingAt());
        signs.put(GraphFormat.GML, GML.matcher(code).lookingAt());
        signs.put(GraphFormat.PAJEK, PAJEK.matcher(head).find());
        signs.put(GraphFormat.DGS, head.startsWith("DGS00"));
        signs.put(
                GraphFormat.DIMACS,
                problem != null && DIMACS.matcher(problem.text()).matches());
        signs.put(
                GraphFormat.MTX,
                Pattern.compile("(?i)%%?MatrixMarket").matcher(head).lookingAt());
        signs.put(GraphFormat.GRAPH6, head.startsWith(">>"));
        return signs.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The start of a text after any comments in the style of DOT or GML. */
    private static String withoutComments(String text) {
        int at = 0;
        while (at >= 0 && at < text.length()) {
            if (text.startsWith("/*", at)) {
                int end = text.indexOf("*/", at + 2);
                at = end < 0 ? end : end + 2;
            } else if (text.startsWith("//", at) || text.startsWith("#", at)) {
                at = text.indexOf('\n', at);
            } else if (Character.isWhitespace(text.charAt(at))) {
                at++;
            } else {
                return text.substring(at, Math.min(text.length(), at + HEAD));
            }
        }
        return "";
    }

    private static Verdict ofTable(Table table) {
        List<Table.Row> rows = table.sample();
        GraphFormat edges = table.edgeFormat();
        if (rows.isEmpty() || table.isOwnEdgeList()) {
            return Verdict.sure(edges);
        }
        boolean hasCorner = rows.size() > 1
                && rows.get(0).field(0).isEmpty()
                && rows.get(0).field(1).equals(rows.get(1).field(0));
        if (!hasCorner && EdgeColumns.of(table).headed()) {
            return Verdict.sure(edges);
        }
        if (2 * rows.stream().filter(AdjacencyListReader::hasColon).count() > rows.size()) {
            return Verdict.sure(GraphFormat.ADJLIST);
        }
        Optional<Verdict> matrix = MatrixReader.layoutOf(table).flatMap(layout -> asMatrix(table, layout));
        return matrix.or(() -> asCounted(table)).or(() -> asLists(table)).orElse(Verdict.sure(edges));
    }

    private static Optional<Verdict> asMatrix(Table table, MatrixReader.Layout layout) {
        List<Table.Row> rows =
                table.sample().subList(layout.skipped(), table.sample().size());
        int n = layout.n();
        if (layout.rowsNamed() && !layout.names().isEmpty()) {
            return Optional.of(Verdict.sure(GraphFormat.MATRIX));
        }
        int width = rows.get(0).width();
        long alike = rows.stream().filter(row -> row.width() == width).count();
        if (n > 3 || (n == 3 && width != 3)) {
            boolean digits = width == 1;
            return Optional.of(Verdict.sure(GraphFormat.MATRIX))
                    .filter(unused -> digits
                            ? rows.size() == n && alike == n
                            : 2 * alike > rows.size() && 2 * rows.size() >= Math.min(n, 8) && !isLists(table));
        }
        if (n < 2
                || rows.size() != n
                || alike != n
                || !rows.stream().flatMap(row -> row.fields().stream()).allMatch(Decimals::isNumber)) {
            return Optional.empty();
        }
        // A small square of numbers is also an edge list. As one, a zero diagonal would be a coincidence.
        boolean hollow =
                IntStream.range(0, n).allMatch(k -> rows.get(k).field(k).matches("0([.,]0*)?"));
        boolean bits = rows.stream().flatMap(row -> row.fields().stream()).allMatch(entry -> entry.matches("[01]"));
        boolean symmetric = IntStream.range(0, n * n)
                .allMatch(
                        k -> rows.get(k / n).field(k % n).equals(rows.get(k % n).field(k / n)));
        boolean isMatrix = n == 3 ? bits || (hollow && symmetric) || (hollow && !layout.isBare()) : hollow && symmetric;
        return Optional.of(Verdict.either(isMatrix, GraphFormat.MATRIX, table.edgeFormat()))
                .filter(unused -> isMatrix || n == 3);
    }

    /** Two lone numbers on top could be isolated vertices, and a pair could be an edge. They are counts if they add up. */
    private static Optional<Verdict> asCounted(Table table) {
        List<Table.Row> rows = table.sample();
        int skipped = rows.size() > 1 && rows.get(0).width() == 1 && rows.get(1).width() == 1 ? 2 : 1;
        List<String> counts = rows.stream()
                .limit(skipped)
                .flatMap(row -> row.fields().stream())
                .toList();
        List<Table.Row> rest = rows.subList(skipped, rows.size());
        List<String> ends = rest.stream()
                .flatMap(row -> Stream.of(row.field(0), row.field(1)))
                .toList();
        if (counts.size() != 2
                || !Stream.concat(counts.stream(), ends.stream()).allMatch(word -> word.matches("[0-9]{1,18}"))) {
            return Optional.empty();
        }
        long n = Long.parseLong(counts.get(0));
        long largest = ends.stream().mapToLong(Long::parseLong).max().orElse(-1);
        boolean addsUp = table.isSampleWhole() && Long.parseLong(counts.get(1)) == rest.size();
        if (skipped == 2 && largest < n && (addsUp || ends.contains("0") || !table.isSampleWhole())) {
            return Optional.of(
                    addsUp && ends.contains("0")
                            ? Verdict.sure(GraphFormat.ALGS4)
                            : Verdict.either(true, GraphFormat.ALGS4, GraphFormat.EDGELIST));
        }
        boolean weighted = rest.stream().allMatch(row -> row.width() == 3);
        return Optional.of(Verdict.either(weighted, GraphFormat.ALGS4, table.edgeFormat()))
                .filter(unused -> addsUp && rest.size() > 2 && (largest == n || largest == n - 1));
    }

    /** Whether every name starts exactly one row, as in the adjacency lists that networkx writes. */
    private static boolean isLists(Table table) {
        List<Table.Row> rows = table.sample();
        Set<String> starts = rows.stream().map(row -> row.field(0)).collect(Collectors.toSet());
        return starts.size() == rows.size()
                && rows.stream()
                        .allMatch(row -> Set.copyOf(row.fields()).size() == row.width()
                                && (starts.containsAll(row.fields()) || !table.isSampleWhole()));
    }

    private static Optional<Verdict> asLists(Table table) {
        List<Table.Row> rows = table.sample();
        if (!isLists(table)
                || rows.stream().allMatch(row -> row.width() <= 2)
                || rows.stream().anyMatch(row -> Arrows.isIn(row.fields()))) {
            return Optional.empty();
        }
        boolean noEdgeList = rows.stream()
                .anyMatch(row -> row.width() > 3 || (row.width() == 3 && !Decimals.isNumber(row.field(2))));
        if (table.preamble().contains("# gmt ") || (noEdgeList && table.isSampleWhole())) {
            return Optional.of(Verdict.sure(GraphFormat.ADJLIST));
        }
        return Optional.of(Verdict.either(false, GraphFormat.ADJLIST, table.edgeFormat()))
                .filter(unused -> table.isSampleWhole());
    }
}
