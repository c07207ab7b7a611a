package pardo.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pardo.graph.Generators;
import pardo.machine.Cost;
import pardo.testing.Runs;

/** Tsin and Chin's bounds, on the graphs that need the most iterations. A stray factor of lg n would add a third. */
class OptimalityTest {
    private static final double SLACK = 1.1;

    private record Constants(double steps, double work) {
        static Constants of(String id, int lgN) {
            Cost cost = Runs.run(id, Generators.worstCase(lgN)).cost();
            return new Constants(cost.steps() / Math.pow(lgN, 2), cost.work() / Math.pow(4, lgN));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"components", "dsf", "bridges", "bridge-components", "blocks", "separation"})
    void stepsGrowAsLgSquaredAndWorkAsNSquaredFrom64To256Vertices(String id) {
        Constants first = Constants.of(id, 6);
        for (int lgN = 7; lgN <= 8; lgN++) {
            Constants later = Constants.of(id, lgN);
            assertThat(later.steps()).isLessThanOrEqualTo(SLACK * first.steps());
            assertThat(later.work()).isLessThanOrEqualTo(SLACK * first.work());
        }
    }
}
