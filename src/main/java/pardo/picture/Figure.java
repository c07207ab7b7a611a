package pardo.picture;

import java.util.List;

/**
 * A set of marks in one role, as a program draws it at one moment.
 *
 * @param on the derived graph that it is drawn on, or {@link #INPUT}
 * @param tooLarge whether the marks were left out because there are more than anyone could read
 */
public record Figure(String name, Role role, String legend, String on, List<Mark> marks, boolean tooLarge) {
    public static final String INPUT = "";

    /** The most marks that a figure of this role may have. */
    public static int capacity(Role role) {
        return role == Role.MATRIX ? 64 * 64 : 50_000;
    }
}
