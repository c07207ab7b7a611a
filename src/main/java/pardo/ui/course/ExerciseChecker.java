package pardo.ui.course;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import pardo.catalog.Catalog;
import pardo.graph.Graph;
import pardo.machine.Settings;
import pardo.teach.Exercise;
import pardo.teach.Marking;
import pardo.ui.document.Drafting;
import pardo.ui.document.OpenDocument;
import pardo.ui.jobs.Job;
import pardo.ui.jobs.Jobs;
import pardo.ui.settings.Progress;

/** Checks the user's program against its exercise, in the background. A verdict lasts until the next edit. */
public final class ExerciseChecker {
    private final ReadOnlyObjectWrapper<Verdict> verdict = new ReadOnlyObjectWrapper<>(Verdict.NONE);
    private final OpenDocument document;
    private final Drafting drafting;
    private final Progress progress;
    private final Job job;
    private Optional<Graph> failingInput = Optional.empty();

    public ExerciseChecker(OpenDocument document, Drafting drafting, Progress progress, Jobs jobs) {
        this.document = document;
        this.drafting = drafting;
        this.progress = progress;
        this.job = jobs.create();
        Stream.<ObservableValue<?>>of(drafting.exercise, document.draft)
                .forEach(cause -> cause.addListener((property, before, after) -> {
                    job.cancel();
                    say(Verdict.NONE, Optional.empty());
                }));
    }

    public ReadOnlyObjectProperty<Optional<Exercise>> exercise() {
        return drafting.exercise;
    }

    public void leave() {
        drafting.exercise.set(Optional.empty());
    }

    public ReadOnlyObjectProperty<Verdict> verdict() {
        return verdict.getReadOnlyProperty();
    }

    /** The graph that the verdict says the program fails on. */
    public Optional<Graph> failingInput() {
        return failingInput;
    }

    private void say(Verdict said, Optional<Graph> input) {
        failingInput = input;
        verdict.set(said);
    }

    public void check() {
        String text = document.draft.get();
        Optional<Path> file = drafting.file();
        exercise().get().ifPresent(open -> {
            say(new Verdict(Verdict.Kind.OPEN, "Checking…"), Optional.empty());
            job.start(
                    report -> {
                        Marking marking = Marking.of(open, Catalog.own(open.id(), text, file), Settings.DEFAULT_SEED);
                        report.execute(() -> take(open, marking));
                    },
                    why -> say(new Verdict(Verdict.Kind.FAILED, why), Optional.empty()));
        });
    }

    private void take(Exercise exercise, Marking marking) {
        if (marking.failure().isPresent()) {
            say(
                    new Verdict(Verdict.Kind.FAILED, marking.told()),
                    marking.failure().map(Marking.Failure::input));
        } else {
            say(new Verdict(Verdict.Kind.PASSED, "✓ " + marking.told()), Optional.empty());
            progress.complete("exercise", exercise.id());
        }
    }
}
