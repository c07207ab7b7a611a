package pardo.machine;

import java.util.BitSet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** An immutable subset of a team's processors. */
public final class Mask {
    private static final Mask NO_ONE = new Mask(0, null);
    private static final Mask FIRST = new Mask(1, null);

    private final int count;
    /** Null where the members are just 0..count-1, which spares sequential code an object a step. */
    private final @Nullable BitSet bits;

    private Mask(int count, @Nullable BitSet bits) {
        this.count = count;
        this.bits = bits;
    }

    public static Mask none() {
        return NO_ONE;
    }

    public static Mask all(int size) {
        return size == 0 ? NO_ONE : size == 1 ? FIRST : new Mask(size, null);
    }

    public static Mask only(int processor) {
        BitSet bits = new BitSet();
        bits.set(processor);
        return copyOf(bits);
    }

    public static Mask copyOf(BitSet bits) {
        int count = bits.cardinality();
        return count == bits.length() ? all(count) : new Mask(count, bits.get(0, bits.length()));
    }

    public int count() {
        return count;
    }

    public boolean isEmpty() {
        return count == 0;
    }

    public boolean contains(int processor) {
        return bits == null ? processor < count : bits.get(processor);
    }

    /** The least member that is at least {@code from}, or -1. */
    public int next(int from) {
        return bits != null ? bits.nextSetBit(from) : from < count ? from : -1;
    }

    public Mask or(Mask other) {
        return isEmpty() ? other : other.isEmpty() ? this : combine(other, BitSet::or);
    }

    /** This mask less {@code part}, which must be a subset of it. */
    public Mask without(Mask part) {
        return part.isEmpty() ? this : part.count == count ? NO_ONE : combine(part, BitSet::andNot);
    }

    boolean isPrefix() {
        return bits == null;
    }

    long bytes() {
        return bits == null ? 0 : 64 + bits.size() / 8;
    }

    private Mask combine(Mask other, BiConsumer<BitSet, BitSet> operation) {
        BitSet result = toBits();
        operation.accept(result, other.toBits());
        return copyOf(result);
    }

    private BitSet toBits() {
        BitSet copy = new BitSet();
        if (bits == null) {
            copy.set(0, count);
        } else {
            copy.or(bits);
        }
        return copy;
    }
}
