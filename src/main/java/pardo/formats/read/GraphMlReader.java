package pardo.formats.read;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pardo.io.Decimals;
import pardo.io.FormatException;

/** Reads GraphML, with yEd's labels and positions and with what Pardo saves. Nested graphs are flattened. */
final class GraphMlReader {
    private final Xml xml;
    private final GraphBuilder graph;
    private final Map<String, String> keyNames = new HashMap<>();
    private final Attributes nodeDefaults = new Attributes();
    private final Attributes edgeDefaults = new Attributes();
    private final BitSet listed = new BitSet();
    private int graphs;

    GraphMlReader(String text, GraphBuilder graph) throws FormatException {
        this.xml = new Xml(text);
        this.graph = graph;
    }

    void read() throws FormatException {
        xml.root("graphml", name -> {
            if (name.equals("key")) {
                key();
            } else if (name.equals("graph") && ++graphs == 1) {
                graph.declareVertices(xml.declared("parse.nodes"));
                graph.declareEdges(xml.declared("parse.edges"));
                graph();
            } else if (name.equals("graph")) {
                graph.warn("The file holds several graphs. Only the first was read.");
            }
        });
        if (graphs == 0) {
            throw xml.line().error("the file has no <graph>.");
        }
        graph.checkListed(listed);
    }

    private void key() throws FormatException {
        String name = Objects.requireNonNullElse(xml.attribute("attr.name"), xml.required("id"));
        String owner = Objects.requireNonNullElse(xml.attribute("for"), "all");
        keyNames.put(xml.required("id"), name);
        xml.children(child -> {
            String value = child.equals("default") ? xml.text() : null;
            nodeDefaults.put(name, owner.equals("node") || owner.equals("all") ? value : null);
            edgeDefaults.put(name, owner.equals("edge") || owner.equals("all") ? value : null);
        });
    }

    private void graph() throws FormatException {
        boolean directed = "directed".equals(xml.attribute("edgedefault"));
        xml.children(name -> {
            switch (name) {
                case "node" -> node();
                case "edge" -> edge(directed);
                case "hyperedge" -> graph.warn("Hyperedges were left out.");
                case "data" -> {
                    String key = keyName();
                    if (key.startsWith("pardo.")) {
                        graph.about.put(key, xml.text());
                    }
                }
                default -> {}
            }
        });
    }

    private String keyName() throws FormatException {
        String key = xml.required("key");
        return keyNames.getOrDefault(key, key);
    }

    private void node() throws FormatException {
        int vertex = graph.vertex(xml.required("id"));
        if (listed.get(vertex)) {
            graph.warn("The vertex " + FormatException.quote(xml.required("id")) + " is listed twice.");
        }
        listed.set(vertex);
        data(nodeDefaults).describe(vertex, graph, false, xml::line);
    }

    private void edge(boolean byDefault) throws FormatException {
        int from = graph.vertex(xml.required("source"));
        int to = graph.vertex(xml.required("target"));
        String directed = xml.attribute("directed");
        graph.edge(data(edgeDefaults)
                .edge(from, to, directed == null ? byDefault : Attributes.isYes(directed), xml::line));
    }

    private Attributes data(Attributes defaults) throws FormatException {
        Attributes data = new Attributes().putAll(defaults).putAll(xml.attributes());
        xml.children(name -> {
            if (name.equals("data")) {
                data.put(keyName(), xml.text(inner -> yEd(inner, data)));
            } else if (name.equals("graph")) {
                graph();
            }
        });
        return data;
    }

    private void yEd(String name, Attributes data) throws FormatException {
        if (name.equals("Geometry")) {
            data.put("x", middle("x", "width")).put("y", middle("y", "height"));
        } else if (name.equals("NodeLabel") || name.equals("EdgeLabel")) {
            String label = xml.text().strip();
            data.put("label", label.isEmpty() || data.get("label").isPresent() ? null : label);
        } else {
            xml.children(inner -> yEd(inner, data));
        }
    }

    private @Nullable String middle(String corner, String size) {
        Function<String, Optional<BigDecimal>> number =
                name -> Optional.ofNullable(xml.attribute(name)).flatMap(Decimals::parse);
        BigDecimal half = number.apply(size).orElse(BigDecimal.ZERO).multiply(new BigDecimal("0.5"));
        return number.apply(corner).map(start -> start.add(half).toString()).orElse(null);
    }
}
