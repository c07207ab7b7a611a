package pardo.ui.state;

import java.util.Set;
import pardo.machine.Cell;

/** What the user has selected, in whichever pane. */
public sealed interface Pick {
    static Pick nothing() {
        return new OfVertices(Set.of());
    }

    /** Some vertices, or none. */
    record OfVertices(Set<Integer> vertices) implements Pick {}

    /** The edge, or both arcs, between two vertices. */
    record OfEdge(int u, int v) implements Pick {}

    /** A cell of memory. */
    record OfCell(Cell cell) implements Pick {}

    /** A virtual processor, as it is in one step. Elsewhere in the run, it is the processor with the same number. */
    record OfProcessor(int processor, int step) implements Pick {}

    default Set<Integer> vertices() {
        return Set.of();
    }
}
