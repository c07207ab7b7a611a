package pardo.graph;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lays intervals out: each on a row of its own, with its vertex at its middle, over a line with round marks.
 *
 * @param tick the distance between two marks, in the intervals' own numbers
 */
public record Ruler(BigDecimal tick) {
    /** The distance between two rows, in the plane of the graph. */
    public static final double ROW = 45;

    private static final double TICK_LENGTH = 50;
    private static final int MOST_TICKS = 30;

    public static Ruler of(Graph graph) {
        DoubleSummaryStatistics ends = endsOf(graph);
        double range = ends.getCount() == 0 ? 0 : ends.getMax() - ends.getMin();
        int power = range == 0 || hasWholeEnds(graph) ? 0 : (int) Math.floor(Math.log10(range)) - 2;
        return new Ruler(IntStream.iterate(power, k -> k + 1)
                .boxed()
                .flatMap(k -> Stream.of(1, 2, 5)
                        .map(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(k)))
                .filter(tick -> !(range / tick.doubleValue() > MOST_TICKS))
                .findFirst()
                .orElseThrow());
    }

    public static DoubleSummaryStatistics endsOf(Graph graph) {
        return ends(graph).mapToDouble(BigDecimal::doubleValue).summaryStatistics();
    }

    /** Whole ends get whole marks, so that dragging keeps them whole. */
    private static boolean hasWholeEnds(Graph graph) {
        return ends(graph).allMatch(end -> end.stripTrailingZeros().scale() <= 0);
    }

    private static Stream<BigDecimal> ends(Graph graph) {
        return graph.vertices().stream()
                .map(Vertex::interval)
                .filter(Objects::nonNull)
                .flatMap(interval -> Stream.of(interval.left(), interval.right()));
    }

    public double xOf(BigDecimal value) {
        return value.doubleValue() / tick.doubleValue() * TICK_LENGTH;
    }

    /** The mark that is nearest to a place. */
    public BigDecimal valueAt(double x) {
        return new BigDecimal(
                tick.multiply(BigDecimal.valueOf(Math.round(x / TICK_LENGTH))).toPlainString());
    }

    /** The graph with each vertex that has an interval where that puts it. */
    public static Graph arranged(Graph graph) {
        if (!graph.hasIntervals()) {
            return graph;
        }
        Ruler ruler = of(graph);
        return graph.placed(v -> {
            Interval interval = graph.vertex(v).interval();
            return interval == null
                    ? graph.vertex(v).position()
                    : new Point((ruler.xOf(interval.left()) + ruler.xOf(interval.right())) / 2, (v - 1) * ROW);
        });
    }
}
