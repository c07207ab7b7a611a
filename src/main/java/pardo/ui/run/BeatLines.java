package pardo.ui.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pardo.story.Moment;
import pardo.story.activity.ProcessorTable;
import pardo.story.activity.Stretch;

/** The lines of the beat on show, and the one whose processors are being looked at. */
public final class BeatLines {
    private final Moment moment;
    private final List<Stretch> all;
    private final Optional<Stretch> chosen;
    private @Nullable ProcessorTable table;

    BeatLines(Moment moment, Optional<Stretch> wanted) {
        this.moment = moment;
        List<Stretch> lines = Stretch.all(moment);
        chosen = wanted.or(() -> Stretch.usual(moment, lines));
        all = Stream.concat(lines.stream(), chosen.stream())
                .distinct()
                .sorted(Comparator.comparingInt(Stretch::first))
                .toList();
    }

    public Moment moment() {
        return moment;
    }

    public List<Stretch> all() {
        return all;
    }

    public Optional<Stretch> chosen() {
        return chosen;
    }
    /** It goes through all of the line's accesses, so it is made only when someone looks. */
    public Optional<ProcessorTable> table() {
        if (table == null && chosen.isPresent()) {
            table = new ProcessorTable(moment, chosen.get());
        }
        return Optional.ofNullable(table);
    }
}
