package pardo.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static pardo.testing.Shell.pardo;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pardo.graph.Edge;
import pardo.graph.Family;
import pardo.graph.Graph;
import pardo.graph.Interval;
import pardo.machine.Cost;
import pardo.testing.Graphs;
import pardo.testing.Oracles;
import pardo.testing.Runs;

class InterlockingTest {
    @Test
    void theSetsAreTheComponentsOfAllInterlockingPairs() {
        Random random = new Random(10);
        for (int trial = 0; trial < 300; trial++) {
            int n = trial % 20;
            int[] left = random.ints(n + 1, -3, 1 + random.nextInt(30)).toArray();
            int[] length = random.ints(n + 1, 0, 3 + random.nextInt(12)).toArray();
            List<Edge> pairs = new ArrayList<>();
            for (int i = 1; i <= n; i++) {
                for (int j = 1; j <= n; j++) {
                    if (left[i] < left[j]
                            && left[j] < left[i] + length[i]
                            && left[i] + length[i] < left[j] + length[j]) {
                        pairs.add(Edge.between(i, j));
                    }
                }
            }
            Graph bare = Graphs.of(n, "");
            Graph intervals = bare.withVertices(v -> bare.vertex(v)
                    .withInterval(
                            new Interval(BigDecimal.valueOf(left[v], 1), BigDecimal.valueOf(left[v] + length[v], 1))));
            assertThat(Runs.run("interlocking", intervals).sets("sets"))
                    .containsExactlyInAnyOrderElementsOf(Oracles.components(Graph.numbered(n, pairs)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    a 1 6; b 2 4; c 3 8; d 5 7               | [["a","b","c","d"]]
                    a 0 5; b 0 3; c 5 9; d 5 9; e 7 7        | [["a"],["b"],["c"],["d"],["e"]]
                    a -2.5 0.25; b -1 1e1; c 0.250 0.5       | [["a","b"],["c"]]
                    1 0 1; 2 1 0.5e1; 3 2 6                  | [["1"],["2","3"]]
                    name left right; x 1 3; y 2 4            | [["x","y"]]
                    only 1 2                                 | [["only"]]
                    """)
    void readsAPlainFile(String lines, String sets, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("intervals.txt"), lines.replace("; ", "\n"));
        assertThat(pardo("run", "interlocking", file, "--json").json().at("/result/sets"))
                .hasToString(sets);
    }

    @Test
    void theStepsGrowAsLgSquaredAndTheWorkAsNSquared() {
        for (int lg = 3; lg <= 8; lg++) {
            int n = 1 << lg;
            Cost cost = Runs.run("interlocking", Family.INTERVALS.make(n, 0, 1)).cost();
            assertThat(cost.steps()).isLessThan(25 * lg * lg);
            assertThat(cost.work()).isLessThan(60L * n * n);
        }
    }

    @Test
    void badInputIsRefused() {
        assertThat(Runs.refusal("interlocking", Graphs.of(2, "1-2"), Map.of())).contains("must be an interval");
        assertThat(Runs.refusal("interlocking", Family.INTERVALS.make(1025, 0, 1), Map.of()))
                .contains("1,024");
    }
}
