package pardo.ui.state;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import pardo.language.syntax.ProgramError;
import pardo.story.StopCondition;

/** The breakpoints and watches, and where they spring in the current run. */
public final class Debugger {
    public final ObservableList<StopCondition> traps = FXCollections.observableArrayList();

    /** What one trap came to: its hits, or why it makes no sense. */
    public record Outcome(List<StopCondition.Hit> hits, String problem) {}

    private final ReadOnlyObjectWrapper<Map<StopCondition, Outcome>> outcomes = new ReadOnlyObjectWrapper<>(Map.of());
    private final Session session;
    private final Job job;

    Debugger(Session session) {
        this.session = session;
        this.job = new Job(session.ui);
        traps.addListener((ListChangeListener<StopCondition>) change -> search());
        session.workspace.setup().addListener((property, before, after) -> {
            if (!after.algorithm().id().equals(before.algorithm().id())) {
                traps.clear();
            }
        });
        session.player.run().addListener((property, before, after) -> search());
    }

    public ReadOnlyObjectProperty<Map<StopCondition, Outcome>> outcomes() {
        return outcomes.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty busy() {
        return job.busy();
    }

    public Stream<StopCondition.Hit> hits() {
        return outcomes.get().values().stream().flatMap(outcome -> outcome.hits.stream());
    }

    private void search() {
        List<StopCondition> all = List.copyOf(traps);
        job.cancel();
        outcomes.set(Map.of());
        session.player
                .run()
                .get()
                .filter(run -> !all.isEmpty())
                .ifPresent(run -> job.start(
                        report -> {
                            Map<StopCondition, Outcome> found = new HashMap<>();
                            for (StopCondition trap : all) {
                                try {
                                    found.put(trap, new Outcome(trap.hitsIn(run.execution()), ""));
                                } catch (ProgramError mistake) {
                                    found.put(trap, new Outcome(List.of(), mistake.sentence()));
                                }
                            }
                            report.execute(() -> outcomes.set(found));
                        },
                        session::fail));
    }

    private static Predicate<StopCondition> at(String file, int line) {
        return trap ->
                trap instanceof StopCondition.Breakpoint point && point.file().equals(file) && point.line() == line;
    }

    public boolean has(String file, int line) {
        return traps.stream().anyMatch(at(file, line));
    }

    public void toggle(String file, int line) {
        if (!traps.removeIf(at(file, line))) {
            traps.add(new StopCondition.Breakpoint(file, line, "", 0));
        }
    }

    /** Keeps breakpoints on their lines when {@code added} lines, perhaps fewer than none, go in after a line. */
    public void shift(String file, int after, int added) {
        if (added != 0) {
            traps.setAll(traps.stream()
                    .map(trap -> trap instanceof StopCondition.Breakpoint point
                                    && point.file().equals(file)
                                    && point.line() > after
                            ? new StopCondition.Breakpoint(
                                    file, Math.max(after, point.line() + added), point.condition(), point.processor())
                            : trap)
                    .distinct()
                    .toList());
        }
    }

    public void watchSelection() {
        if (!(session.pick.get() instanceof Pick.OfCell picked)) {
            session.tell("Select a cell in Memory first.");
        } else if (!traps.remove(StopCondition.Watch.on(picked.cell()))) {
            traps.add(StopCondition.Watch.on(picked.cell()));
        }
    }

    /** Goes to the next hit, or with -1 the one before. */
    public void run(int way) {
        int here = session.player.focus().to();
        hits().filter(hit -> (hit.step() - here) * way > 0)
                .min(Comparator.comparingInt(hit -> hit.step() * way))
                .ifPresentOrElse(
                        hit -> {
                            session.tell("");
                            session.player.move((stops, focus) -> stops.at(hit.step()));
                            session.pick.set(new Pick.OfProcessor(hit.processor(), hit.step()));
                        },
                        () -> session.tell(
                                traps.isEmpty()
                                        ? "There are no breakpoints. Click a line number to set one."
                                        : job.busy().get()
                                                ? "The hits are still being looked for."
                                                : "There is no " + (way > 0 ? "later" : "earlier") + " hit."));
    }
}
