package pardo.ui.state;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import pardo.catalog.Algorithm;
import pardo.catalog.Catalog;
import pardo.language.syntax.ProgramError;

/** The user's own program: compiles it as it is typed, and runs each version that compiles. */
public final class Drafting {
    /** The next keystroke usually comes within this time, and cancels the work. */
    private static final long PAUSE_MILLIS = 250;

    private final Session session;
    private final Workspace workspace;
    private final Job job;
    private final ReadOnlyObjectWrapper<Optional<ProgramError>> mistake = new ReadOnlyObjectWrapper<>(Optional.empty());
    private String name = "";
    private Optional<Path> file = Optional.empty();

    Drafting(Session session) {
        this.session = session;
        this.workspace = session.workspace;
        this.job = new Job(session.ui);
        workspace.draft.addListener((property, before, text) -> {
            if (text.isEmpty()) {
                job.cancel();
                name = "";
                file = Optional.empty();
                mistake.set(Optional.empty());
                session.exercise.set(Optional.empty());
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
        return name.isEmpty() ? workspace.algorithm().id() : name;
    }

    /** Starts on a text, which counts as saved until it is changed. */
    public void begin(String newName, String text, Optional<Path> from) {
        workspace.draft.set("");
        name = newName;
        file = from;
        workspace.draft.set(text.isEmpty() ? "\n" : text);
        workspace.draftSaved();
    }

    public void savedAs(Path saved) {
        file = Optional.of(saved);
        workspace.draftSaved();
    }

    /** Does nothing if a program is being edited already. The copy keeps its original's name, and with it the examples' parameters and the lesson. */
    public void editCopy() {
        if (!workspace.draft.get().isEmpty()) {
            return;
        }
        begin(
                workspace.algorithm().id(),
                workspace.algorithm().program().source().text(),
                Optional.empty());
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
                                    .equals(workspace.algorithm().program().source())) {
                                workspace.revise(compiled);
                            }
                        });
                    } catch (ProgramError error) {
                        report.execute(() -> mistake.set(Optional.of(error)));
                    }
                },
                session::fail);
    }
}
