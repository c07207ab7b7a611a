package pardo.language;

/** A {@code param} of a program. */
public record Parameter(String name, Format format, String meaning) {}
