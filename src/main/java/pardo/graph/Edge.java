package pardo.graph;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * An edge between two vertex numbers.
 *
 * @param candidate whether it is only on offer, for the programs that choose edges to add
 */
public record Edge(
        int from, int to, boolean directed, @Nullable BigDecimal weight, boolean candidate) {
    public static Edge between(int u, int v) {
        return new Edge(u, v, false, null, false);
    }

    /** The same number for (u, v) as for (v, u), ordered by the smaller end and then the larger. */
    public static long pair(int u, int v) {
        return (long) Math.min(u, v) << Integer.SIZE | Math.max(u, v);
    }

    public long pair() {
        return pair(from, to);
    }

    public BigDecimal weightOrOne() {
        return weight == null ? BigDecimal.ONE : weight;
    }

    public Edge joining(int u, int v) {
        return new Edge(u, v, directed, weight, candidate);
    }

    public Edge withDirected(boolean other) {
        return new Edge(from, to, other, weight, candidate);
    }

    public Edge withWeight(@Nullable BigDecimal other) {
        return new Edge(from, to, directed, other, candidate);
    }

    public Edge withCandidate(boolean other) {
        return new Edge(from, to, directed, weight, other);
    }

    /** One edge in place of two between the same ends: the lighter, and a real one before a candidate. */
    public Edge mergedWith(Edge other) {
        boolean keepThis =
                candidate == other.candidate ? weightOrOne().compareTo(other.weightOrOne()) <= 0 : other.candidate;
        Edge kept = keepThis ? this : other;
        return new Edge(from, to, directed && other.directed && from == other.from, kept.weight, kept.candidate);
    }
}
