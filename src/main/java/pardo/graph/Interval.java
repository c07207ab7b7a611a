package pardo.graph;

import java.math.BigDecimal;

/** A stretch of a line, which a vertex can stand for. Its left end is not beyond its right. */
public record Interval(BigDecimal left, BigDecimal right) {
    /** The interval between two ends, whichever is the smaller. */
    public static Interval between(BigDecimal one, BigDecimal other) {
        return new Interval(one.min(other), one.max(other));
    }

    @Override
    public String toString() {
        return "[" + left + ", " + right + "]";
    }
}
