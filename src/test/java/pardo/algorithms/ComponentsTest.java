package pardo.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pardo.testing.Graphs;
import pardo.testing.Oracles;
import pardo.testing.Runs;

class ComponentsTest {
    @Test
    void agreesWithJGraphT() {
        Graphs.smallAndRandom(1)
                .forEach(graph -> assertThat(Runs.run("components", graph).sets("components"))
                        .as("%s", graph)
                        .containsExactlyInAnyOrderElementsOf(Oracles.components(graph)));
    }
}
