package pardo.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import pardo.graph.Graph;
import pardo.testing.Graphs;
import pardo.testing.Results;
import pardo.testing.Runs;

class ReductionTest {
    private static int lg(int k) {
        return 32 - Integer.numberOfLeadingZeros(k - 1);
    }

    private static Results run(Graph graph, int processors) {
        return Runs.run("reduction", graph, Map.of("K", "" + processors));
    }

    @Test
    void sumsAnyValuesOnAnyNumberOfProcessors() {
        Random random = new Random(7);
        for (int n = 0; n <= 33; n++) {
            Graph graph = Costs.random(Graphs.of(n, ""), random, -9, 9);
            for (int processors = 1; processors <= n + 2; processors++) {
                Results results = run(graph, processors);
                assertThat(Costs.amount(results.get("sum")))
                        .isEqualByComparingTo(
                                Costs.sum(graph, graph.numbers().boxed().toList()));
                assertThat(results.cost().work())
                        .isLessThanOrEqualTo((long) processors * results.cost().steps());
            }
        }
    }

    @Test
    void takesTwoStepsMoreThanLemma32() {
        for (int n : List.of(1, 2, 12, 37, 64, 1000)) {
            for (int k : List.of(1, 2, 3, 5, 8, 31, 500, 1_000_000)) {
                int lemma = n / 2 > k ? (n + k - 1) / k - 1 + lg(k) : lg(n);
                assertThat(run(Graphs.of(n, ""), k).cost().steps())
                        .as("n = %d, K = %d", n, k)
                        .isEqualTo(lemma + 2);
            }
        }
    }

    @Test
    void needsAProcessor() {
        assertThat(Runs.refusal("reduction", Graphs.of(3, ""), Map.of("K", "0")))
                .contains("at least 1");
    }
}
