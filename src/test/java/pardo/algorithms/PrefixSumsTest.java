package pardo.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import pardo.graph.Graph;
import pardo.machine.Cost;
import pardo.testing.Graphs;
import pardo.testing.Runs;

class PrefixSumsTest {
    @Test
    void everyVertexGetsTheSumUpToItself() {
        Random random = new Random(8);
        for (int n = 0; n <= 70; n++) {
            Graph graph = Costs.random(Graphs.of(n, ""), random, -9, 9);
            Map<Integer, BigDecimal> sums = Runs.run("prefix-sums", graph).map("sums", Costs::amount);
            assertThat(sums).hasSize(n);
            BigDecimal sum = BigDecimal.ZERO;
            for (int v = 1; v <= n; v++) {
                sum = sum.add(Costs.of(graph, v));
                assertThat(sums.get(v)).isEqualByComparingTo(sum);
            }
        }
    }

    @Test
    void takesLogarithmicStepsAndLinearWork() {
        Cost cost = Runs.run("prefix-sums", Graphs.of(4096, "")).cost();
        assertThat(cost.steps()).isLessThanOrEqualTo(2 * 12 + 1);
        assertThat(cost.work()).isLessThan(3 * 4096);
    }
}
