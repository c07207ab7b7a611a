package pardo.machine;

/** The limits past which a run is stopped. {@code bytes} covers both the live memory and the trace. */
public record Budget(long steps, long work, long bytes) {
    public static final long DEFAULT_STEPS = 5_000_000;
    public static final long DEFAULT_WORK = 1_000_000_000;
    /** The most processors in one step, and the most cells in one array. */
    public static final int WIDEST = 1 << 27;

    public static Budget standard() {
        return of(DEFAULT_STEPS, DEFAULT_WORK);
    }

    /** Leaves two fifths of the heap to the collector and the views. */
    public static Budget of(long steps, long work) {
        return new Budget(steps, work, Runtime.getRuntime().maxMemory() / 5 * 3);
    }
}
