package pardo.language.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a text or a drawing knows of how the run is being looked at. The run itself knows none of it.
 *
 * @param picked the selected vertex, or the ends of the selected edge
 * @param witness the indices of the processor that the caption tells of
 */
public record Viewer(
        List<Integer> picked, List<Long> witness, @Nullable Hindsight hindsight) {
    public static final Viewer NOBODY = new Viewer(List.of(), List.of(), null);
}
