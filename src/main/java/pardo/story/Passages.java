package pardo.story;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pardo.language.Execution;
import pardo.language.runtime.Call;
import pardo.language.runtime.Context;
import pardo.language.runtime.Note;
import pardo.language.runtime.Section;
import pardo.language.runtime.Text;

/** Cuts a run into lines, and those into passages: stretches under one section and one remark. It looks at no memory. */
final class Passages {
    /** A passage is worked out whole, so a long one is cut, to bound what one press can cost. The cut waits as long again for a {@code tells}. */
    private static final int MOST_LINES = 128;

    /**
     * The lines {@code first} to {@code last}, which count from 1.
     *
     * @param whole the section that makes all of it a single beat, if there is one
     * @param words the text that it begins with, which tells its statement; null where earlier words just go on
     */
    record Passage(
            int first,
            int last,
            @Nullable Section section,
            @Nullable Section whole,
            @Nullable Text words) {}

    private final Execution execution;
    /** The position at which each line ends, after a 0 for the start. */
    private final int[] ends;

    private final List<Passage> all = new ArrayList<>();

    @SuppressWarnings("ReferenceEquality") // a remark is one pass through its statement
    Passages(Execution execution) {
        this.execution = execution;
        Stops stops = new Stops(execution);
        ends = IntStream.rangeClosed(0, execution.trace().length())
                .filter(position -> stops.level(position) == 0)
                .toArray();
        int first = 1;
        for (int line = 1; line < ends.length; line++) {
            Context here = contextOf(line);
            Context next = line + 1 < ends.length ? contextOf(line + 1) : null;
            boolean goesOn = next != null
                    && (wholeOf(here) != null
                            ? wholeOf(here) == wholeOf(next)
                            : here.section() == next.section()
                                    && here.note() == next.note()
                                    && line - first + 1
                                            < (execution
                                                                    .tellsWithin(ends[line - 1], ends[line])
                                                                    .isEmpty()
                                                            ? 2
                                                            : 1)
                                                    * MOST_LINES);
            if (!goesOn) {
                all.add(passage(first, line, here));
                first = line + 1;
            }
        }
    }

    private static @Nullable Section wholeOf(Context context) {
        return context.section() == null ? null : context.section().whole;
    }

    private Passage passage(int first, int last, Context context) {
        Section whole = wholeOf(context);
        Section section = whole != null ? whole : context.section();
        Text words = Stream.of(whole != null ? null : context.note(), section == null ? null : section.title)
                .filter(Objects::nonNull)
                .filter(note -> note.step() == ends[first - 1])
                .map(Note::text)
                .findFirst()
                .orElse(null);
        return new Passage(first, last, section, whole, words);
    }

    int count() {
        return all.size();
    }

    Passage get(int index) {
        return all.get(index);
    }

    int endOf(int line) {
        return ends[line];
    }

    /** The line that holds a step. */
    int lineAt(int step) {
        int found = Arrays.binarySearch(ends, step);
        return found >= 0 ? found : -found - 1;
    }

    /** The index of the passage that holds a step. */
    int indexAt(int step) {
        int found = Collections.binarySearch(
                all, new Passage(0, lineAt(step), null, null, null), Comparator.comparingInt(Passage::last));
        return found >= 0 ? found : -found - 1;
    }

    private Context contextOf(int line) {
        return execution.context(ends[line]).seenWith(0);
    }

    /** A line as a beat shows it. In a section that is one beat, that is from the level of that section. */
    Context shown(int line) {
        Context context = contextOf(line);
        Section whole = wholeOf(context);
        if (whole == null) {
            return context;
        }
        for (Call call = context.call();
                call != null && call.depth() > (whole.call == null ? 0 : whole.call.depth());
                call = context.call()) {
            context = call.site();
        }
        return new Context(context.location(), context.frame(), whole, null, context.call());
    }
}
