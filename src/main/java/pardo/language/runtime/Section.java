package pardo.language.runtime;

import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass through a {@code section}. Two passes through the same statement are two sections. */
public final class Section {
    public final Note title;
    public final Text narration;
    public final @Nullable Section parent;
    public final @Nullable Call call;
    public final int depth;

    Section(Note title, Text narration, @Nullable Section parent, @Nullable Call call) {
        this.title = title;
        this.narration = narration;
        this.parent = parent;
        this.call = call;
        this.depth = parent == null ? 0 : parent.depth + 1;
    }

    /** The sections from the outermost down to this one. */
    public List<Section> path() {
        ArrayDeque<Section> path = new ArrayDeque<>();
        for (Section section = this; section != null; section = section.parent) {
            path.push(section);
        }
        return List.copyOf(path);
    }
}
