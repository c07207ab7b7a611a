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
import pardo.ui.document.Drafting;
import pardo.ui.document.OpenDocument;
import pardo.ui.notices.Notices;
import pardo.ui.settings.Preferences;

/** Starts, opens and saves the user's own {@code .pardo} programs. */
record ProgramFiles(
        OpenDocument document,
        Drafting drafting,
        Preferences preferences,
        Notices notices,
        Dialogs dialogs,
        FileActions files) {
    /** Whether the program in the editor may give way to another. */
    boolean mayReplace() {
        return !document.isDraftChanged()
                || dialogs.ask("Save your program?", "Your changes to it are lost otherwise.", "Save", "Don’t save")
                        .map(yes -> !yes || save())
                        .orElse(false);
    }

    void startNew() {
        if (mayReplace()) {
            drafting.begin("my-program", Catalog.asset("template.pardo").orElseThrow(), Optional.empty());
        }
    }

    /** Opens a program, or a teacher's exercise. */
    void open(Path file) {
        try {
            Source source = Catalog.readSource(file);
            if (source.name().endsWith(".exercise")) {
                begin(Exercise.find(file.toString()));
            } else if (mayReplace()) {
                drafting.begin(source.name().replaceFirst("\\.pardo$", ""), source.text(), Optional.of(file));
                preferences.addRecent(file);
            }
        } catch (IOException failure) {
            notices.fail("Cannot read " + file + ": " + SafeFiles.reason(failure, file) + ".");
        } catch (RequestException broken) {
            notices.fail(broken.getMessage());
        }
    }

    void begin(Exercise exercise) {
        if (files.mayReplace()) {
            if (Catalog.hasExample(exercise.example())) {
                document.showExample(exercise.example());
            }
            drafting.begin(exercise.id(), exercise.start(), Optional.empty());
            document.choose(exercise.model());
            drafting.exercise.set(Optional.of(exercise));
        }
    }

    boolean save() {
        return drafting.file().map(this::saveTo).orElseGet(this::saveAs);
    }

    boolean saveAs() {
        drafting.editCopy();
        return dialogs.chooseToSave(drafting.fileName()).map(this::saveTo).orElse(false);
    }

    private boolean saveTo(Path file) {
        try {
            SafeFiles.write(file, out -> out.write(document.draft.get().getBytes(UTF_8)));
            drafting.savedAs(file);
            notices.tell("Wrote " + file.getFileName() + ".");
            return true;
        } catch (FormatException failure) {
            notices.fail(failure.getMessage());
            return false;
        }
    }
}
