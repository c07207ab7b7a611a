package pardo.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pardo.testing.Results;
import pardo.testing.Runs;

class CostTest {
    private static Cost costOf(String text, int n) {
        return new Results(Runs.text("shared A[1..n], x " + text, n, Model.CREW)).cost();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            for all i in 1..n pardo A[i] := i dopar                           | 1  | 10
            for all i in 1..n where i = 3 pardo A[i] := i dopar               | 2  | 20
            for all i in 1..n, j in 1..i pardo private y := j dopar           | 1  | 55
            for all i in 1..n pardo if i > 5 then A[i] := 1 else A[i] := 2 fi dopar | 3 | 30
            for t := 1 to n do A[t] := t od                                   | 10 | 10
            for all i in 1..0 pardo A[i] := i dopar                           | 0  | 0
            x := sum(A[j] for j in 1..n)                                      | 6  | 20
            x := sum(A[j] for j in 1..1)                                      | 2  | 2
            """)
    void stepsAndWorkAreCounted(String text, int steps, long work) {
        Cost cost = costOf(text, 10);
        assertThat(cost.steps()).isEqualTo(steps);
        assertThat(cost.work()).isEqualTo(work);
    }

    @Test
    void aReductionTakesLgKCombiningSteps() {
        for (int k = 1; k <= 70; k++) {
            Cost cost = costOf("x := min(A[j] for j in 1..n)", k);
            assertThat(cost.steps()).isEqualTo(2 + (int) Math.ceil(Math.log(k) / Math.log(2) - 1e-9));
            assertThat(cost.work()).isEqualTo(2L * k);
        }
    }

    @Test
    void timeFollowsBrent() {
        Cost cost =
                costOf("for all i in 1..n pardo A[i] := i dopar x := 1 for all i in 1..4 pardo A[i] := 0 dopar", 10);
        assertThat(LongStream.of(1, 3, 4, 10, Long.MAX_VALUE).map(cost::time)).containsExactly(15L, 7L, 5L, 3L, 3L);
        assertThat(cost.utilisation(4)).isEqualTo(0.75);
    }
}
