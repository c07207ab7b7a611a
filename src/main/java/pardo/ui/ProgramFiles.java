package pardo.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import pardo.catalog.Catalog;
import pardo.catalog.RequestException;
import pardo.io.FormatException;
import pardo.io.SafeFiles;
import pardo.language.syntax.Source;
import pardo.teach.Exercise;
import pardo.ui.state.Session;

/** Starts, opens and saves the user's own {@code .pardo} programs. */
record ProgramFiles(Session session, Dialogs dialogs, FileActions files) {
    /** Whether the program in the editor may give way to another. */
    boolean mayReplace() {
        return !session.workspace.isDraftChanged()
                || dialogs.ask("Save your program?", "Your changes to it are lost otherwise.", "Save", "Don’t save")
                        .map(yes -> !yes || save())
                        .orElse(false);
    }

    void startNew() {
        if (mayReplace()) {
            session.drafting.begin("my-program", Catalog.asset("template.pardo").orElseThrow(), Optional.empty());
        }
    }

    /** Opens a program, or a teacher's exercise. */
    void open(Path file) {
        try {
            Source source = Catalog.readSource(file);
            if (source.name().endsWith(".exercise")) {
                begin(Exercise.find(file.toString()));
            } else if (mayReplace()) {
                session.drafting.begin(source.name().replaceFirst("\\.pardo$", ""), source.text(), Optional.of(file));
                session.preferences.addRecent(file);
            }
        } catch (IOException failure) {
            session.fail("Cannot read " + file + ": " + SafeFiles.reason(failure, file) + ".");
        } catch (RequestException broken) {
            session.fail(broken.getMessage());
        }
    }

    void begin(Exercise exercise) {
        if (files.mayReplace()) {
            if (Catalog.hasExample(exercise.example())) {
                session.workspace.showExample(exercise.example());
            }
            session.drafting.begin(exercise.id(), exercise.start(), Optional.empty());
            session.workspace.choose(exercise.model());
            session.exercise.set(Optional.of(exercise));
        }
    }

    boolean save() {
        return session.drafting.file().map(this::saveTo).orElseGet(this::saveAs);
    }

    boolean saveAs() {
        session.drafting.editCopy();
        return dialogs.chooseToSave(session.drafting.fileName())
                .map(this::saveTo)
                .orElse(false);
    }

    private boolean saveTo(Path file) {
        try {
            SafeFiles.write(file, out -> out.write(session.workspace.draft.get().getBytes(UTF_8)));
            session.drafting.savedAs(file);
            session.tell("Wrote " + file.getFileName() + ".");
            return true;
        } catch (FormatException failure) {
            session.fail(failure.getMessage());
            return false;
        }
    }
}
