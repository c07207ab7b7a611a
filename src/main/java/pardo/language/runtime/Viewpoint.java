package pardo.language.runtime;

import java.util.List;
import pardo.machine.Mask;
import pardo.machine.Team;

/** Whose eyes a text or a drawing is evaluated through: one processor, with the names that it can see. */
public record Viewpoint(Frame frame, Team team, int processor) {
    Mask mask() {
        return processor == 0 ? Mask.all(1) : Mask.only(processor);
    }

    public Viewpoint picking(List<Integer> picked) {
        return new Viewpoint(frame.picking(picked), team, processor);
    }
}
