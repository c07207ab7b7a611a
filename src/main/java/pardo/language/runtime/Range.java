package pardo.language.runtime;

import pardo.machine.Mask;
import pardo.machine.Span;

/** An index and its bounds, in a {@code for all}, a reduction or a drawing. */
public record Range(int slot, Bounds bounds) {
    /** Starts the name of the index behind {@code i in S[a..b]}: the place in S from which i comes. */
    public static final String PLACE_OF = "place of ";

    /** Makes the new processors the interpreter's team, and returns them all as active. */
    Mask enlist(Interpreter in, Mask active) {
        if (active.isEmpty()) {
            in.team = in.team.spawn(active, new Span(1, 0));
        } else {
            Bounds.Ends ends = bounds.settle(in, active);
            in.team = in.machine.enlist(ends.spawn(in.machine::peek, in.frame, in.team, active));
        }
        in.bind(in.frame.with(slot, new Binding.Index(in.team)));
        return Mask.all(in.team.size());
    }
}
