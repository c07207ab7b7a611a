package pardo.formats;

import java.io.StringReader;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import pardo.graph.Edge;
import pardo.graph.Point;

/** Reads GraphML, with what Pardo saves in it. No DTD or entity is ever loaded. */
final class GraphMlReader {
    private final XMLStreamReader xml;
    private final GraphBuilder graph = new GraphBuilder();
    private final Map<String, String> keyNames = new HashMap<>();
    private final Map<String, String> about = new TreeMap<>();
    private boolean directedByDefault;

    private GraphMlReader(XMLStreamReader xml) {
        this.xml = xml;
    }

    static Reading read(String text) throws FormatException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            return new GraphMlReader(factory.createXMLStreamReader(new StringReader(text))).read();
        } catch (XMLStreamException broken) {
            int line = broken.getLocation() == null ? 1 : broken.getLocation().getLineNumber();
            throw FormatException.at(
                    line, "", String.valueOf(broken.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
    }

    private Reading read() throws XMLStreamException, FormatException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                switch (xml.getLocalName()) {
                    case "key" ->
                        keyNames.put(
                                required("id"), Objects.requireNonNullElse(attribute("attr.name"), required("id")));
                    case "graph" -> directedByDefault = "directed".equals(attribute("edgedefault"));
                    case "data" -> about.put(keyNames.getOrDefault(required("key"), ""), xml.getElementText());
                    case "node" -> node();
                    case "edge" -> edge();
                    default -> {}
                }
            }
        }
        Map<String, String> parameters = new TreeMap<>();
        about.forEach((key, value) -> {
            if (key.startsWith(GraphMlWriter.PARAMETER)) {
                parameters.put(key.substring(GraphMlWriter.PARAMETER.length()), value);
            }
        });
        int step = GraphBuilder.decimal(about.getOrDefault("pardo.step", ""))
                .map(BigDecimal::intValue)
                .orElse(0);
        return graph.finish(
                "GraphML",
                read -> new Document(
                        read,
                        about.getOrDefault("pardo.title", ""),
                        about.getOrDefault("pardo.algorithm", ""),
                        parameters,
                        step));
    }

    private void node() throws XMLStreamException, FormatException {
        int vertex = graph.vertex(required("id"));
        Map<String, String> data = data();
        BigDecimal x = number(data, "x");
        BigDecimal y = number(data, "y");
        BigDecimal cost = number(data, "cost");
        Point position = x == null || y == null ? null : new Point(x.doubleValue(), y.doubleValue());
        graph.change(
                vertex,
                v -> v.withLabel(data.getOrDefault("label", "")).at(position).withCost(cost));
    }

    private void edge() throws XMLStreamException, FormatException {
        int from = graph.vertex(required("source"));
        int to = graph.vertex(required("target"));
        boolean directed = attribute("directed") == null ? directedByDefault : "true".equals(attribute("directed"));
        Map<String, String> data = data();
        graph.edge(new Edge(from, to, directed, number(data, "weight"), "true".equals(data.get("candidate"))));
    }

    private Map<String, String> data() throws XMLStreamException, FormatException {
        Map<String, String> data = new HashMap<>();
        while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
            data.put(keyNames.getOrDefault(required("key"), ""), xml.getElementText());
        }
        return data;
    }

    private @Nullable BigDecimal number(Map<String, String> data, String key) throws FormatException {
        String text = data.get(key);
        return text == null
                ? null
                : GraphBuilder.decimal(text)
                        .orElseThrow(() -> FormatException.at(line(), text, "the " + key + " is not a number."));
    }

    private @Nullable String attribute(String name) {
        return xml.getAttributeValue(null, name);
    }

    private String required(String name) throws FormatException {
        String value = attribute(name);
        if (value == null) {
            throw FormatException.at(line(), "<" + xml.getLocalName() + ">", "this element has no “" + name + "”.");
        }
        return value;
    }

    private int line() {
        return xml.getLocation().getLineNumber();
    }
}
