package pardo.machine;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;

/** One cell of memory: a variable and a position in its row-major storage. */
public record Cell(Variable variable, int address) {
    /** The subscripts, preceded by the number of the copy where each processor has its own. */
    public long[] indices() {
        List<Span> spans = variable.layout();
        long[] indices = new long[spans.size()];
        long rest = address;
        for (int d = indices.length - 1; d >= 0; d--) {
            Span span = spans.get(d);
            indices[d] = span.first() + rest % span.length();
            rest /= span.length();
        }
        return indices;
    }

    /** A private variable goes by its name alone, since whose copy it is goes without saying. */
    public String label() {
        return variable.isShared() ? toString() : variable.name();
    }

    @Override
    public String toString() {
        long[] indices = indices();
        return indices.length == 0
                ? variable.name()
                : Arrays.stream(indices).mapToObj(Long::toString).collect(joining(",", variable.name() + "[", "]"));
    }
}
