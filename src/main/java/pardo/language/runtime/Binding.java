package pardo.language.runtime;

import org.jspecify.annotations.Nullable;
import pardo.machine.Team;
import pardo.machine.Variable;
import pardo.picture.Role;

/** What a name stands for while the program runs. */
public sealed interface Binding {
    default Format format() {
        return Format.NUMBER;
    }

    /** A constant or a loop counter of the controller, free for all to read. */
    record Constant(long value, Format format) implements Binding {}

    /** The index of a {@code pardo}: each processor knows its own. */
    record Index(Team team) implements Binding {}

    /** A variable in memory, with what its declaration says about showing it. */
    record Stored(
            Variable variable, Format format, @Nullable Role role, String meaning) implements Binding {
        public static Stored plain(Variable variable, Format format) {
            return new Stored(variable, format, null, "");
        }
    }

    /** The cells of a finished reduction. Each owner's result is in the first cell of its terms. For argmin,
     * {@code values} has the terms themselves. They were put there in {@code loadStep}, or if there were none that is 0.
     */
    record Reduced(Variable cells, Team owners, Team terms, Variable values, int loadStep) implements Binding {}

    /** A {@code draw} statement, with the names that it could see. */
    record Drawn(Drawing drawing, Viewpoint viewpoint) implements Binding {}
}
