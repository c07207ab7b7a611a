package pardo.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulerTest {
    @ParameterizedTest
    @CsvSource({"1, 3, 1", "1.0, 3.0, 1", "0.1, 1.5, 0.05", "-0.004, 0, 0.0002", "-50, 50, 5", "2.5, 2.5, 1"})
    void theMarksAreFineEnoughForTheEndsAndWholeIfTheyAre(BigDecimal left, BigDecimal right, BigDecimal tick) {
        Graph one = Graph.of(List.of(Vertex.named("a").withInterval(new Interval(left, right))), List.of());
        assertThat(Ruler.of(one).tick()).isEqualByComparingTo(tick);
    }
}
