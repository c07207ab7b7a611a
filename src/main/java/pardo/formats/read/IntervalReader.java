package pardo.formats.read;

import java.math.BigDecimal;
import java.util.function.Supplier;
import pardo.graph.Interval;
import pardo.io.Decimals;
import pardo.io.FormatException;

/** Reads intervals, {@code name left right} a line. Each is a vertex. */
final class IntervalReader {
    private IntervalReader() {}

    static void read(Table table, GraphBuilder graph) throws FormatException {
        table.forEach(row -> {
            Line line = row.line();
            if (graph.n() == 0 && row.width() == 3 && row.fields().stream().noneMatch(Decimals::isNumber)) {
                return true;
            }
            if (row.width() != 3) {
                throw line.error("a line holds the name of an interval, its left end and its right end.");
            }
            if (graph.has(row.field(0))) {
                throw line.error("there is already an interval with this name.");
            }
            Interval interval = interval(
                    line.decimal(row.field(1), "left end"), line.decimal(row.field(2), "right end"), () -> line);
            graph.change(graph.vertex(row.field(0)), vertex -> vertex.withInterval(interval));
            return true;
        });
    }

    static Interval interval(BigDecimal left, BigDecimal right, Supplier<Line> where) throws FormatException {
        if (left.compareTo(right) > 0) {
            throw where.get().error("the left end is beyond the right end.");
        }
        if (Math.max(-left.doubleValue(), right.doubleValue()) >= 1e18) {
            throw where.get().error("an end can have 18 digits at the most.");
        }
        return new Interval(left, right);
    }
}
