package pardo.machine;

/** A write that took effect. */
public record Write(int step, int processor, Cell cell, long value) {}
