package pardo.machine;

import java.util.Arrays;

/**
 * Encodes a set of changed cells in a few bytes each: the gap between addresses, and the exclusive or of the old and
 * the new value. Applying a delta twice undoes it, so the one record serves for seeking in both directions.
 */
final class Delta {
    private static final int LONGEST_ENTRY = 15;

    private byte[] bytes = new byte[64];
    private int length;
    private int previous;

    void add(int address, long before, long after) {
        if (length + LONGEST_ENTRY > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        }
        length = put(bytes, put(bytes, length, zigzag(address - previous)), encode(before) ^ encode(after));
        previous = address;
    }

    /** Adds the changes that {@code count} values make to the cells from {@code start} on. */
    void addRun(int start, long[] cells, long[] values, int count) {
        for (int k = 0; k < count; k++) {
            if (cells[start + k] != values[k]) {
                add(start + k, cells[start + k], values[k]);
            }
        }
    }

    /** The changes added since the last call. */
    byte[] take() {
        byte[] taken = Arrays.copyOf(bytes, length);
        length = 0;
        previous = 0;
        return taken;
    }

    /** The difference between these cells and an array full of {@code initial}. */
    byte[] of(long[] cells, long initial) {
        for (int address = 0; address < cells.length; address++) {
            if (cells[address] != initial) {
                add(address, initial, cells[address]);
            }
        }
        return take();
    }

    static void apply(byte[] delta, long[] cells) {
        int address = 0;
        boolean isGap = true;
        for (int at = 0; at < delta.length; isGap = !isGap) {
            long number = 0;
            int shift = 0;
            byte next;
            do {
                next = delta[at++];
                number |= (next & 0x7FL) << shift;
                shift += 7;
            } while (next < 0);
            if (isGap) {
                address += (int) unzigzag(number);
            } else {
                cells[address] = decode(encode(cells[address]) ^ number);
            }
        }
    }

    /** Writes a number seven bits at a time, and returns the position after it. */
    private static int put(byte[] bytes, int position, long number) {
        int at = position;
        long rest = number;
        while (rest >>> 7 != 0) {
            bytes[at++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[at] = (byte) rest;
        return at + 1;
    }

    /** Adding 3 wraps -inf, inf and none round to 0, 1 and 2, so they are as short as small numbers. */
    private static long encode(long value) {
        return zigzag(value) + 3;
    }

    private static long decode(long code) {
        return unzigzag(code - 3);
    }

    private static long zigzag(long value) {
        return (value << 1) ^ (value >> 63);
    }

    private static long unzigzag(long code) {
        return (code >>> 1) ^ -(code & 1);
    }
}
