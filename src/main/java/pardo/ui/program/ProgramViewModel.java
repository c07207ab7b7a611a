package pardo.ui.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import pardo.language.Listing;
import pardo.language.Location;
import pardo.language.Moment;
import pardo.language.Source;
import pardo.machine.Values;
import pardo.ui.parts.Widgets;
import pardo.ui.state.Session;

/** The lines to list, and which of them has just run. */
final class ProgramViewModel {
    final ObservableList<Listing.Line> lines = FXCollections.observableArrayList();
    /** The position in {@link #lines} of the current line, or -1. */
    final IntegerProperty current = new SimpleIntegerProperty(-1);

    final BooleanProperty stopped = new SimpleBooleanProperty();
    final BooleanProperty whole = new SimpleBooleanProperty();
    final StringProperty file = new SimpleStringProperty("");
    final StringProperty calls = new SimpleStringProperty("");

    private static final int MOST_CALLS = 8;

    private final Session session;
    private final Map<Source, List<Listing.Line>> bare = new WeakHashMap<>();

    ProgramViewModel(Session session) {
        this.session = session;
        Widgets.onChange(this::update, session.player.moment(), session.workspace.setup(), whole);
    }

    private void update() {
        Optional<Moment> moment = session.player.moment().get();
        Optional<Location> location = moment.flatMap(Moment::location);
        Source source = location.map(Location::source)
                .orElse(session.workspace.algorithm().program().source());
        List<Listing.Line> listed = whole.get() ? Listing.whole(source) : bare.computeIfAbsent(source, Listing::bare);
        if (!listed.equals(lines)) {
            current.set(-1);
            lines.setAll(listed);
        }
        file.set(source.name());
        int number = location.map(Location::line).orElse(0);
        stopped.set(moment.filter(Moment::isEnd).isPresent());
        current.set(IntStream.range(0, listed.size())
                .filter(k -> listed.get(k).number() == number)
                .findFirst()
                .orElse(-1));
        calls.set(moment.map(ProgramViewModel::callStack).orElse(""));
    }

    private static String callStack(Moment moment) {
        List<String> stack = new ArrayList<>(moment.calls(MOST_CALLS));
        if (moment.callDepth() > stack.size()) {
            stack.add(Values.grouped(moment.callDepth() - stack.size()) + " more");
        }
        Collections.reverse(stack);
        return String.join(" › ", stack);
    }
}
