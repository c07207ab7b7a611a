package pardo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pardo.graph.Generators;
import pardo.machine.Cost;
import pardo.testing.Runs;
import pardo.testing.Shell;

class GrowthTest {
    @Test
    void eachRowIsAMeasuredRunBesideItsBound() {
        List<String> rows = Shell.pardo("growth", "components", "--from", 8, "--to", 32)
                .out()
                .lines()
                .toList();
        Cost cost = Runs.run("components", Generators.worstCase(4)).cost();
        assertThat(rows).hasSize(4).first().asString().startsWith("n,m,steps,work,");
        assertThat(rows.get(2)).startsWith("16,15," + cost.steps() + "," + cost.work() + ",16,256,");
    }

    @Test
    void aFamilyThatDoesNotSuitIsRefusedWithTheReason() {
        assertThat(Shell.pardo("growth", "st-orient", "--family", "path").failure(2))
                .contains("At n = 8", "separation vertex");
        assertThat(Shell.pardo("growth", "dsf", "--family", "tee").failure(2)).contains("tree");
    }
}
