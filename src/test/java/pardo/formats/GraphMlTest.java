package pardo.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pardo.graph.Edge;
import pardo.graph.Graph;
import pardo.graph.Point;
import pardo.graph.Vertex;

class GraphMlTest {
    @TempDir
    private Path folder;

    @Test
    void aSavedDocumentOpensTheSame() throws FormatException {
        Graph graph = Graph.of(
                List.of(
                        new Vertex("<a&b>", "Київ \"x\"\n", new Point(1.5, -2), new BigDecimal("-0.25")),
                        Vertex.named(" c ").at(Point.ORIGIN),
                        Vertex.named("d")),
                List.of(
                        new Edge(1, 2, true, new BigDecimal("2.50"), false),
                        new Edge(2, 1, true, null, false),
                        new Edge(2, 3, false, null, true)));
        Document document = new Document(graph, "A title", "st-orient", Map.of("s", "<a&b>"), 17);
        GraphFiles.save(document, folder.resolve("g.graphml"));
        assertThat(GraphFiles.read(folder.resolve("g.graphml")).document()).isEqualTo(document);
    }

    @Test
    void malformedXmlNamesItsLine() {
        byte[] text = "<graphml>\n<graph>\n<node id=\"a\">\n</graph>\n</graphml>".getBytes(UTF_8);
        assertThatThrownBy(() -> GraphFiles.read(text, "g.graphml"))
                .isInstanceOf(FormatException.class)
                .hasMessageStartingWith("g.graphml, line 4");
    }
}
