package pardo.ui.teach;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import pardo.catalog.Catalog;
import pardo.machine.Settings;
import pardo.teach.Exercise;
import pardo.teach.Marking;
import pardo.ui.parts.Widgets;
import pardo.ui.state.Session;

/** The open exercise, with a button that checks the program in the editor. */
public final class ExerciseBar extends TaskBar {
    private static final String CHECKING = "Checking…";

    private final Button showInput = Widgets.button("Show that input", () -> {}, Styles.SMALL);

    public ExerciseBar(Session session) {
        super(session, Feather.EDIT_3, "exercise-verdict");
        getChildren()
                .addAll(
                        showInput,
                        Widgets.named(
                                "check-exercise", Widgets.button("Check", this::check, Styles.SMALL, Styles.ACCENT)),
                        Widgets.iconButton(
                                Feather.X, "Leave the exercise", () -> session.exercise.set(Optional.empty())));
        Widgets.onChange(
                () -> {
                    job.cancel();
                    Widgets.show(this, session.exercise.get().isPresent());
                    task.setText(session.exercise.get().map(Exercise::task).orElse(""));
                    say("", false);
                },
                session.exercise,
                session.workspace.draft);
    }

    /** A verdict takes the task's place until the next edit. */
    private void say(String text, boolean passed) {
        Widgets.show(task, text.isEmpty());
        pseudoClassStateChanged(Styles.STATE_DANGER, !passed && !text.isEmpty() && !text.equals(CHECKING));
        verdict.setText(text);
        Widgets.show(verdict, !text.isEmpty());
        Widgets.show(showInput, false);
        pseudoClassStateChanged(Styles.STATE_SUCCESS, passed);
    }

    private void check() {
        String text = session.workspace.draft.get();
        Optional<Path> file = session.drafting.file();
        session.exercise.get().ifPresent(exercise -> {
            say(CHECKING, false);
            job.start(
                    report -> {
                        Marking marking =
                                Marking.of(exercise, Catalog.own(exercise.id(), text, file), Settings.DEFAULT_SEED);
                        report.execute(() -> {
                            say(
                                    (marking.failure().isEmpty() ? "✓ " : "") + marking.told(),
                                    marking.failure().isEmpty());
                            marking.failure()
                                    .ifPresentOrElse(
                                            failure -> {
                                                showInput.setOnAction(event -> session.editor.replace(failure.input()));
                                                Widgets.show(showInput, true);
                                            },
                                            () -> session.progress.complete("exercise", exercise.id()));
                        });
                    },
                    why -> say(why, false));
        });
    }
}
