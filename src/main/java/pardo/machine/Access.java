package pardo.machine;

/** One processor's read or write of one cell, with the value read or offered. */
public record Access(int processor, boolean isWrite, Cell cell, long value) {}
