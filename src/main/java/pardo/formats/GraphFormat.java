package pardo.formats;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import pardo.graph.Edge;
import pardo.graph.Graph;

/** The formats, each with its reader and perhaps a writer. */
public enum GraphFormat {
    GRAPHML("GraphML", "graphml xml"),
    DOT("DOT", "dot gv"),
    GML("GML", "gml"),
    GEXF("GEXF", ""),
    PAJEK("Pajek", ""),
    DGS("DGS", ""),
    DIMACS("DIMACS", ""),
    MTX("Matrix Market", "mtx"),
    GRAPH6("graph6 or sparse6", ""),
    TGF("TGF", ""),
    EDGELIST("an edge list", "txt edges edgelist el"),
    CSV("a comma-separated edge table", "csv"),
    TSV("a tab-separated edge table", "tsv"),
    ALGS4("an edge list after its two counts", ""),
    MATRIX("an adjacency matrix", "matrix mat adj"),
    ADJLIST("adjacency lists", ""),
    INTERVALS("intervals", "");

    private final String title;
    /** Those under which it is written; none if it is only read. */
    private final String extensions;

    GraphFormat(String title, String extensions) {
        this.title = title;
        this.extensions = extensions;
    }

    /** As it reads after "as". */
    public String title() {
        return title;
    }

    /** The name for {@code --format}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it is only rows of fields, which could as well be intervals. */
    boolean isPlainTable() {
        return Set.of(EDGELIST, CSV, TSV, ALGS4, MATRIX, ADJLIST).contains(this);
    }

    public List<String> extensions() {
        return extensions.isEmpty() ? List.of() : List.of(extensions.split(" ", -1));
    }

    public static List<GraphFormat> writable() {
        return Arrays.stream(values())
                .filter(format -> !format.extensions.isEmpty())
                .toList();
    }

    public static GraphFormat named(String name, List<GraphFormat> among) throws FormatException {
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
        String wanted = Map.of(
                        "sparse6",
                        "graph6",
                        "matrixmarket",
                        "mtx",
                        "snap",
                        "edgelist",
                        "adjacencylist",
                        "adjlist",
                        "adjacencymatrix",
                        "matrix")
                .getOrDefault(plain, plain);
        return among.stream()
                .filter(format ->
                        format.id().equals(wanted) || format.extensions().contains(wanted))
                .findFirst()
                .orElseThrow(() -> new FormatException("“" + name + "” is not one of the formats: "
                        + among.stream().map(GraphFormat::id).collect(joining(", ")) + "."));
    }

    void read(String text, GraphBuilder graph) throws FormatException {
        switch (this) {
            case GRAPHML -> new GraphMlReader(text, graph).read();
            case DOT -> new DotReader(text, graph).read();
            case GML -> new GmlReader(text, graph).read();
            case GEXF -> new GexfReader(text, graph).read();
            case PAJEK -> new PajekReader(graph).read(text);
            case DGS -> new DgsReader(graph).read(text);
            case DIMACS -> DimacsReader.read(text, graph);
            case MTX -> MatrixMarketReader.read(text, graph);
            case GRAPH6 -> Graph6Reader.read(text, graph);
            case TGF -> TgfReader.read(text, graph);
            case EDGELIST, CSV, TSV -> new EdgeListReader(new Table(text), graph).read();
            case ALGS4 -> new EdgeListReader(new Table(text), graph).readAfterCounts();
            case MATRIX -> MatrixReader.read(new Table(text), graph);
            case INTERVALS -> IntervalFile.read(new Table(text), graph);
            case ADJLIST -> AdjacencyListReader.read(new Table(text), graph);
        }
    }

    /** The text of a document in this format, which must be one of the {@link #writable} ones. */
    public String write(Document document) throws FormatException {
        Graph graph = document.graph();
        return switch (this) {
            case GRAPHML -> GraphMlWriter.write(document);
            case DOT -> DotWriter.write(graph);
            case GML -> GmlWriter.write(graph);
            case MTX -> MatrixWriter.matrixMarket(graph);
            case MATRIX -> MatrixWriter.labelled(graph);
            case EDGELIST -> EdgeListWriter.file(graph);
            case CSV -> EdgeListWriter.table(graph, ',');
            case TSV -> EdgeListWriter.table(graph, '\t');
            default -> throw new FormatException("Pardo reads " + title + " but does not write it.");
        };
    }

    /** What of a graph this format has no place for. */
    public List<String> losses(Graph graph) {
        boolean rich = this == GRAPHML || this == DOT || this == GML;
        Map<String, Boolean> lost = new LinkedHashMap<>();
        lost.put("vertex names", this == MTX && !graph.isPlainlyNumbered());
        lost.put(
                "labels",
                !rich
                        && graph.vertices().stream()
                                .anyMatch(vertex -> !vertex.label().isEmpty()));
        lost.put("positions", !rich && graph.vertices().stream().anyMatch(vertex -> vertex.position() != null));
        lost.put("intervals", this != GRAPHML && graph.hasIntervals());
        lost.put("costs", !rich && graph.vertices().stream().anyMatch(vertex -> vertex.cost() != null));
        lost.put(
                "which edges are candidates",
                !rich && this != CSV && this != TSV && graph.edges().stream().anyMatch(Edge::candidate));
        return lost.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
    }
}
