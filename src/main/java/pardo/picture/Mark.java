package pardo.picture;

import java.util.Set;

/**
 * One drawn item of a figure. What {@code a} and {@code b} mean is up to the {@link Role}.
 *
 * @param colour picks from the series of colours; {@link #PLAIN} for the role's own
 */
public record Mark(long a, long b, String text, long colour, Set<Style> styles) {
    public static final long PLAIN = Long.MIN_VALUE;

    /** What sets a mark apart, besides its colour. */
    public enum Style {
        STRONG,
        FAINT,
        DASHED,
        /** In a matrix: when the same text turns up elsewhere in the row, it moves there. */
        SLIDES
    }

    public static Mark of(long a, long b, String text, long colour) {
        return new Mark(a, b, text, colour, Set.of());
    }

    public boolean is(Style style) {
        return styles.contains(style);
    }
}
