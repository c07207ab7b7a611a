package pardo.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pardo.machine.Model;
import pardo.testing.Results;
import pardo.testing.Runs;

class LibraryTest {
    private static final String RANDOM_KEYS =
            "shared key[1..n] for all i in 1..n pardo key[i] := random(1, 4) dopar output key ";
    private static final String ALL_ITEMS = "shared S[1..n] for all i in 1..n pardo S[i] := i dopar ";

    private static IntStream sizes() {
        return IntStream.concat(IntStream.rangeClosed(0, 18), IntStream.of(31, 32, 33, 100));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void prefixSumsAreExclusiveAndTakeLinearWork(int n) {
        Results results = new Results(Runs.text(
                "import sums " + RANDOM_KEYS
                        + "shared A[1..n] for all i in 1..n pardo A[i] := key[i] dopar prefixSums(A, n) output A",
                n,
                Model.EREW));
        int[] expected = results.list("key").stream().mapToInt(k -> k).toArray();
        Arrays.parallelPrefix(expected, Integer::sum);
        assertThat(results.list("A")).isEqualTo(Arrays.stream(expected).boxed().toList());
        assertThat(results.cost().work()).isLessThanOrEqualTo(4L * n);
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void packingKeepsTheWantedInOrder(int n) {
        Results results = new Results(Runs.text(
                "import packing " + RANDOM_KEYS
                        + "shared S[1..n], s pack(key, n, 2, S, s) output S = [S[k] for k in 1..s]",
                n,
                Model.EREW));
        assertThat(results.list("S"))
                .isEqualTo(IntStream.rangeClosed(1, n)
                        .filter(i -> results.list("key").get(i - 1) == 2)
                        .boxed()
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void sortingIsStable(int n) {
        Results results = new Results(Runs.text(
                "import sorting " + RANDOM_KEYS + ALL_ITEMS + "sortBy(key, S, n, S) output S", n, Model.CREW));
        List<Integer> keys = results.list("key");
        assertThat(results.list("S"))
                .isEqualTo(IntStream.rangeClosed(1, n)
                        .boxed()
                        .sorted(Comparator.comparing(i -> keys.get(i - 1)))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void reductionsStayWithinTheirGroups(int n) {
        Results results = new Results(Runs.text("import groups " + RANDOM_KEYS + ALL_ITEMS + """
                shared G[1..n], first[1..4] := 1, last[1..4], least[1..4], most[1..4], total[1..4]
                groupBy(key, S, n, G, first, last)
                groupMin(S, G, first, last, 4, least) groupMax(S, G, first, last, 4, most) groupSum(S, G, first, last, 4, total)
                output groups = [[min(least[g], 999), max(most[g], 0), total[g]] for g in 1..4]
                """, n, Model.CREW));
        for (int g = 1; g <= 4; g++) {
            int group = g;
            IntSummaryStatistics members = IntStream.rangeClosed(1, n)
                    .filter(i -> results.list("key").get(i - 1) == group)
                    .summaryStatistics();
            assertThat(results.lists("groups").get(g - 1))
                    .containsExactly(
                            Math.min(members.getMin(), 999), Math.max(members.getMax(), 0), (int) members.getSum());
        }
    }
}
