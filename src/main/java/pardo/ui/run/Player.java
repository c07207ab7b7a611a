package pardo.ui.run;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import pardo.language.Execution;
import pardo.machine.Replay;
import pardo.story.Focus;
import pardo.story.Moment;
import pardo.story.Outline;
import pardo.story.Stops;

/** The place in the current run, and the ways of moving it. */
public final class Player {
    private final ReadOnlyObjectWrapper<Optional<Moment>> moment = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Run>> run = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final BooleanProperty playing = new SimpleBooleanProperty();
    /** Lines a second. */
    private final DoubleProperty speed = new SimpleDoubleProperty(1);

    private List<Integer> picked = List.of();
    private Predicate<Moment> gate = next -> true;

    /** A run with what is needed to look at it. */
    public record Run(Execution execution, Outline outline, Replay replay) {}

    public ReadOnlyObjectProperty<Optional<Moment>> moment() {
        return moment.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Run>> run() {
        return run.getReadOnlyProperty();
    }

    public BooleanProperty playing() {
        return playing;
    }

    public DoubleProperty speed() {
        return speed;
    }

    public Focus focus() {
        return moment.get().map(Moment::focus).orElse(Focus.START);
    }

    void load(Execution execution, Outline outline, int position) {
        Run loaded = new Run(execution, outline, execution.trace().replay());
        playing.set(false);
        moment.set(Optional.of(new Moment(execution, loaded.replay, new Stops(execution).at(position), picked)));
        run.set(Optional.of(loaded));
    }

    void clear() {
        playing.set(false);
        moment.set(Optional.empty());
        run.set(Optional.empty());
    }

    /** Tells the program's drawings what is selected. */
    void pick(List<Integer> vertices) {
        if (!vertices.equals(picked)) {
            picked = vertices;
            show(focus());
        }
    }

    private void show(Focus focus) {
        run.get().ifPresent(each -> moment.set(Optional.of(new Moment(each.execution, each.replay, focus, picked))));
    }

    /** Moves to where {@code move} leads from the present focus. */
    private void go(BiFunction<Stops, Focus, Focus> move) {
        run.get()
                .map(each -> move.apply(new Stops(each.execution), focus()))
                .filter(next -> !next.equals(focus()))
                .ifPresent(this::show);
    }

    /** A move by the user, which also stops playing. */
    public void move(BiFunction<Stops, Focus, Focus> move) {
        playing.set(false);
        go(move);
    }

    public void togglePlaying() {
        if (!playing.get() && isAtEnd()) {
            show(Focus.START);
        }
        playing.set(!playing.get() && run.get().isPresent());
    }

    /** Sets what may hold up stepping and playing, given the moment that would come next. */
    void setGate(Predicate<Moment> gate) {
        this.gate = gate;
    }

    public void stepLine() {
        playing.set(false);
        advance();
    }

    /** One beat of playing. */
    public void advance() {
        Optional<Moment> next = run.get()
                .map(each ->
                        new Moment(each.execution, each.replay, new Stops(each.execution).nextLine(focus()), List.of()))
                .filter(gate);
        next.ifPresent(allowed -> go((stops, focus) -> allowed.focus()));
        if (isAtEnd() || next.isEmpty()) {
            playing.set(false);
        }
    }

    private boolean isAtEnd() {
        return moment.get().map(Moment::isEnd).orElse(true);
    }
}
