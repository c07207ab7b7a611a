package pardo.language;

import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass through a {@code section}. Two passes through the same statement are two sections. */
final class Section {
    final Note title;
    final Text narration;
    final @Nullable Section parent;
    final @Nullable Call call;
    final int depth;

    Section(Note title, Text narration, @Nullable Section parent, @Nullable Call call) {
        this.title = title;
        this.narration = narration;
        this.parent = parent;
        this.call = call;
        this.depth = parent == null ? 0 : parent.depth + 1;
    }

    /** The sections from the outermost down to this one. */
    List<Section> path() {
        ArrayDeque<Section> path = new ArrayDeque<>();
        for (Section section = this; section != null; section = section.parent) {
            path.push(section);
        }
        return List.copyOf(path);
    }
}
