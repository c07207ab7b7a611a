package pardo.machine;

/** The indices {@code first..last} of one dimension; empty if {@code last < first}. */
public record Span(long first, long last) {
    /** How many indices there are, or {@code Long.MAX_VALUE} if that does not fit. */
    public long length() {
        if (last < first) {
            return 0;
        }
        long length = last - first + 1;
        return length <= 0 ? Long.MAX_VALUE : length;
    }

    public boolean contains(long index) {
        return index >= first && index <= last;
    }

    @Override
    public String toString() {
        return first + ".." + last;
    }
}
