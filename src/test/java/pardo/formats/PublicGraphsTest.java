package pardo.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pardo.formats.read.GraphReader;
import pardo.graph.Graph;
import pardo.io.FormatException;
import pardo.testing.Oracles;
import pardo.testing.Results;
import pardo.testing.Runs;

/** Reads real files from other tools, where a folder of them with a {@code MANIFEST.tsv} is at hand. */
class PublicGraphsTest {
    private static final Path FOLDER = Path.of(System.getProperty("pardo.graphs", "../shared/graphs"));

    @Test
    void everyFileGivesTheCountsInItsManifest() throws IOException, FormatException {
        assumeTrue(Files.isDirectory(FOLDER), "The public graphs are not here.");
        List<String> rows = Files.readAllLines(FOLDER.resolve("MANIFEST.tsv"));
        assertThat(rows).hasSizeGreaterThan(1);
        for (String row : rows.subList(1, rows.size())) {
            List<String> fields = List.of(row.split("\t", -1));
            Graph graph = GraphReader.read(FOLDER.resolve(fields.get(0))).graph();
            List<Integer> counts = new ArrayList<>(List.of(
                    graph.n(),
                    graph.simpleEdges().size(),
                    Oracles.components(graph).size()));
            if (graph.n() < 300) {
                Results separation = Runs.run("separation", graph);
                counts.addAll(List.of(
                        Runs.run("bridges", graph).lists("bridges").size(),
                        separation.list("separation").size(),
                        Runs.run("blocks", graph).lists("blocks").size()));
            }
            assertThat(counts).as(fields.get(0)).map(String::valueOf).isEqualTo(fields.subList(1, 1 + counts.size()));
        }
    }
}
