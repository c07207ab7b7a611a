package pardo.ui.state;

import java.util.Optional;
import java.util.function.Function;
import pardo.machine.Cell;
import pardo.machine.Team;
import pardo.machine.Values;
import pardo.machine.Write;
import pardo.picture.Figure;
import pardo.picture.Mark;
import pardo.story.Moment;
import pardo.teach.Why;

/** Answers "Why this value?": it goes to the step that wrote a cell, and offers the cells which that step read. */
public final class Explainer {
    private final Session session;
    private final Job job;

    Explainer(Session session) {
        this.session = session;
        this.job = new Job(session.ui);
    }

    /** Explains the picked cell. */
    public void explainSelection() {
        if (session.pick.get() instanceof Pick.OfCell picked) {
            explain(picked.cell(), session.player.focus().to());
        } else {
            session.tell(
                    "Select a cell in Memory first, or right-click an arrow, a label or a table entry in the picture.");
        }
    }

    private void explain(Cell cell, int position) {
        search(cell.label(), moment -> Why.of(moment.execution(), moment.replay(), cell, position));
    }

    public void explain(Figure figure, Mark mark) {
        search("What this shows", moment -> Why.of(moment, figure, mark));
    }

    /** The search can go through many steps, so it has a thread and a replay of its own. */
    private void search(String subject, Function<Moment, Optional<Why>> finder) {
        session.player
                .moment()
                .get()
                .ifPresent(shown -> job.start(
                        report -> {
                            Optional<Why> why = finder.apply(shown.detached());
                            report.execute(() -> {
                                if (session.player
                                        .moment()
                                        .get()
                                        .map(Moment::execution)
                                        .equals(Optional.of(shown.execution()))) {
                                    why.ifPresentOrElse(
                                            this::show,
                                            () -> session.tell(
                                                    subject
                                                            + " has not been written by any step: it is input, or an initial value."));
                                }
                            });
                        },
                        session::fail));
    }

    private void show(Why why) {
        Write write = why.write();
        session.player.move((stops, focus) -> stops.step(write.step()));
        session.pick.set(new Pick.OfProcessor(write.processor(), write.step()));
        Moment moment = session.player.moment().get().orElseThrow();
        String text = "%s wrote %s = %s in machine step %s.%s"
                .formatted(
                        Team.label(write.processor()),
                        write.cell().label(),
                        moment.textOf(write.cell(), write.value()),
                        Values.grouped(write.step()),
                        why.reads().isEmpty() ? "" : " It went by these; click one to ask why again.");
        session.notice.set(Optional.of(new Notice(
                text,
                false,
                why.reads().stream()
                        .map(read -> new Notice.Offer(
                                read.cell() + " = " + moment.textOf(read.cell(), read.value()),
                                () -> explain(read.cell(), read.step() - 1)))
                        .toList())));
    }
}
