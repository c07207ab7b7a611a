package pardo.machine;

import java.util.Locale;

/** What a cell can hold: a 64-bit integer, of which three bit patterns are set aside for inf, -inf and none. */
public final class Values {
    public static final long INF = Long.MAX_VALUE;
    public static final long MINUS_INF = -Long.MAX_VALUE;
    public static final long NONE = Long.MIN_VALUE;

    private Values() {}

    public static boolean isFinite(long value) {
        return value > MINUS_INF && value < INF;
    }

    /** Everything but 0 and none counts as true. */
    public static boolean isTrue(long value) {
        return value << 1 != 0;
    }

    public static String text(long value) {
        if (isFinite(value)) {
            return Long.toString(value);
        }
        return value == NONE ? "none" : value == INF ? "inf" : "-inf";
    }

    /** A count with its thousands separated, the same in every locale. */
    public static String grouped(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** A count in at most five characters, for an axis. */
    public static String shortened(long count) {
        if (count < 10_000) {
            return Long.toString(count);
        }
        return count < 1_000_000
                ? count / 1_000 + "k"
                : count < 1_000_000_000 ? count / 1_000_000 + "M" : count / 1_000_000_000 + "G";
    }

    /** The papers' lg: the base-2 logarithm rounded up, and 0 for anything below 2. */
    public static int lg(long value) {
        return value <= 1 ? 0 : Long.SIZE - Long.numberOfLeadingZeros(value - 1);
    }

    /** Scrambles two numbers into one. Chance is a function of seed, step and processor, so a replay agrees. */
    public static long mix(long a, long b) {
        long z = a * 0x9E3779B97F4A7C15L + b + 0x632BE59BD9B4E019L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    /** Such as "1 step" or "1,200 steps". */
    public static String counted(long count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }
}
