package pardo.machine;

/** Counts the bytes that a run holds, and stops it before the heap runs out. */
final class Ledger {
    private static final long MEGABYTE = 1 << 20;

    private final long limit;
    private long held;

    Ledger(long limit) {
        this.limit = limit;
    }

    void charge(long bytes) {
        held += bytes;
        if (held > limit) {
            throw Fault.budget(
                    "The run needs more than its memory budget of %s MB. Use a smaller graph, or give Java more with -Xmx."
                            .formatted(Values.grouped(limit / MEGABYTE)));
        }
    }

    void refund(long bytes) {
        held -= bytes;
    }

    /** A variable's stamps, made on first use. */
    long[] stampsOf(Variable variable) {
        if (variable.stamps == null) {
            charge((long) Long.BYTES * variable.size());
            variable.stamps = new long[variable.size()];
        }
        return variable.stamps;
    }
}
