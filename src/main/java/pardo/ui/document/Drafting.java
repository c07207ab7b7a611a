package pardo.ui.document;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import pardo.catalog.Algorithm;
import pardo.catalog.Catalog;
import pardo.language.syntax.ProgramError;
import pardo.teach.Exercise;
import pardo.ui.jobs.Job;
import pardo.ui.jobs.Jobs;
import pardo.ui.notices.Notices;

/** The user's own program: compiles it as it is typed, and runs each version that compiles. */
public final class Drafting {
    /** The next keystroke usually comes within this time, and cancels the work. */
    private static final long PAUSE_MILLIS = 250;

    public final ObjectProperty<Optional<Exercise>> exercise = new SimpleObjectProperty<>(Optional.empty());

    private final Notices notices;
    private final OpenDocument document;
    private final Job job;
    private final ReadOnlyObjectWrapper<Optional<ProgramError>> mistake = new ReadOnlyObjectWrapper<>(Optional.empty());
    private String name = "";
    private Optional<Path> file = Optional.empty();

    public Drafting(OpenDocument document, Notices notices, Jobs jobs) {
        this.notices = notices;
        this.document = document;
        this.job = jobs.create();
        document.draft.addListener((property, before, text) -> {
            if (text.isEmpty()) {
                job.cancel();
                name = "";
                file = Optional.empty();
                mistake.set(Optional.empty());
                exercise.set(Optional.empty());
            } else {
                compile(text);
            }
        });
    }

    public ReadOnlyObjectProperty<Optional<ProgramError>> mistake() {
        return mistake.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty busy() {
        return job.busy();
    }

    /** The file that it was opened from or saved to, beside which its imports are looked for. */
    public Optional<Path> file() {
        return file;
    }

    /** Its name as a file, as locations give it. */
    public String fileName() {
        return name() + ".pardo";
    }

    private String name() {
        return name.isEmpty() ? document.algorithm().id() : name;
    }

    /** Starts on a text, which counts as saved until it is changed. */
    public void begin(String newName, String text, Optional<Path> from) {
        document.draft.set("");
        name = newName;
        file = from;
        document.draft.set(text.isEmpty() ? "\n" : text);
        document.draftSaved();
    }

    public void savedAs(Path saved) {
        file = Optional.of(saved);
        document.draftSaved();
    }

    /** Does nothing if a program is being edited already. The copy keeps its original's name, and with it the examples' parameters and the lesson. */
    public void editCopy() {
        if (!document.draft.get().isEmpty()) {
            return;
        }
        begin(document.algorithm().id(), document.algorithm().program().source().text(), Optional.empty());
    }

    private void compile(String text) {
        String id = name();
        Optional<Path> folder = file;
        job.start(
                report -> {
                    Thread.sleep(PAUSE_MILLIS);
                    try {
                        Algorithm compiled = Catalog.own(id, text, folder);
                        report.execute(() -> {
                            mistake.set(Optional.empty());
                            if (!compiled.program()
                                    .source()
                                    .equals(document.algorithm().program().source())) {
                                document.revise(compiled);
                            }
                        });
                    } catch (ProgramError error) {
                        report.execute(() -> mistake.set(Optional.of(error)));
                    }
                },
                notices::fail);
    }
}
