package pardo.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import pardo.formats.Document;
import pardo.formats.GraphFormat;
import pardo.formats.read.GraphReader;
import pardo.formats.read.Reading;
import pardo.formats.write.GraphWriter;
import pardo.graph.Graph;
import pardo.graph.Layouts;
import pardo.io.FormatException;
import pardo.ui.document.GraphEditor;
import pardo.ui.document.OpenDocument;
import pardo.ui.document.Recovery;
import pardo.ui.document.Selection;
import pardo.ui.document.SpringLayout;
import pardo.ui.jobs.Job;
import pardo.ui.jobs.Jobs;
import pardo.ui.notices.Notice;
import pardo.ui.notices.Notices;
import pardo.ui.run.Player;
import pardo.ui.run.Runner;
import pardo.ui.settings.Preferences;

/** Opens and saves the user's work. Reading happens in the background, and a failure leaves the open graph alone. */
public final class FileActions {
    private final OpenDocument document;
    private final GraphEditor editor;
    private final ObjectProperty<Selection> selection;
    private final Runner runner;
    private final Player player;
    private final Preferences preferences;
    private final Recovery recovery;
    private final SpringLayout layout;
    private final Notices notices;
    private final Dialogs dialogs;
    private final Job reader;
    private Optional<ProgramFiles> programs = Optional.empty();

    FileActions(
            OpenDocument document,
            GraphEditor editor,
            ObjectProperty<Selection> selection,
            Runner runner,
            Player player,
            Preferences preferences,
            Recovery recovery,
            SpringLayout layout,
            Notices notices,
            Jobs jobs,
            Dialogs dialogs) {
        this.document = document;
        this.editor = editor;
        this.selection = selection;
        this.runner = runner;
        this.player = player;
        this.preferences = preferences;
        this.recovery = recovery;
        this.layout = layout;
        this.notices = notices;
        this.dialogs = dialogs;
        this.reader = jobs.create();
    }

    /** Replaces the graph, goes to the saved step, and lays the graph out if it has no positions. */
    private void show(Document opened, String title, Optional<Path> saveTo) {
        layout.cancel();
        Graph graph = opened.graph();
        Graph shown = Layouts.isUsable(graph) ? Layouts.complete(graph) : Layouts.circle(graph);
        selection.set(Selection.nothing());
        notices.tell("");
        document.open(opened.with(shown), title, saveTo);
        runner.runTo(opened.step());
        if (!Layouts.isUsable(graph)) {
            layout.settle();
        }
    }

    void startNew() {
        if (mayReplace()) {
            show(Document.of(Graph.EMPTY), "New graph", Optional.empty());
        }
    }

    void open() {
        dialogs.chooseToOpen().ifPresent(this::open);
    }

    void openProgramsWith(ProgramFiles opener) {
        programs = Optional.of(opener);
    }

    public void open(Path file) {
        if (file.toString().endsWith(".pardo") || file.toString().endsWith(".exercise")) {
            programs.ifPresent(opener -> opener.open(file));
            return;
        }
        read(() -> GraphReader.bytesOf(file), file.toString(), Optional.empty(), reading -> {
            if (!mayReplace()) {
                return false;
            }
            // Another tool's file is never saved over, since Pardo keeps only part of what is in it.
            show(
                    reading.document(),
                    String.valueOf(file.getFileName()),
                    Optional.of(file).filter(unused -> reading.version() > 0));
            preferences.addRecent(file);
            return true;
        });
    }

    /** Pasted or dropped text takes the graph's place, in a way that can be undone. */
    void openText(String text) {
        read(() -> text.getBytes(UTF_8), "The pasted text", Optional.empty(), reading -> {
            editor.replace(reading.graph());
            return true;
        });
    }

    private void read(Callable<byte[]> source, String name, Optional<GraphFormat> format, Predicate<Reading> take) {
        boolean intervals = document.algorithm().takesIntervals();
        reader.start(
                report -> {
                    byte[] bytes = source.call();
                    Reading reading = GraphReader.read(
                            bytes,
                            name,
                            format.or(() -> intervals ? GraphReader.intervalsIfPlain(bytes, name) : Optional.empty()));
                    report.execute(() -> {
                        if (take.test(reading)) {
                            String warnings =
                                    String.join(" ", reading.warnings()).replaceAll(" \\(--format \\w+\\)", "");
                            notices.current.set(Optional.of(new Notice(
                                    (reading.summary() + " " + warnings).strip(),
                                    false,
                                    reading.other().stream()
                                            .map(other -> new Notice.Offer(
                                                    "Read as " + other.title(),
                                                    () -> read(source, name, Optional.of(other), take)))
                                            .toList())));
                        }
                    });
                },
                why -> notices.fail(why + " The open graph is unchanged."));
    }

    /** Returns whether it was saved. */
    boolean save() {
        return document.origin().get().file().map(this::saveTo).orElseGet(this::saveAs);
    }

    boolean saveAs() {
        return dialogs.chooseToSave(suggestion("graphml")).map(this::saveTo).orElse(false);
    }

    /** A file name with this extension, after the document's own. */
    String suggestion(String extension) {
        return document.origin()
                        .get()
                        .title()
                        .replaceFirst("\\.\\w+$", "")
                        .replaceAll("[^\\p{L}\\p{N}]+", "-")
                        .toLowerCase(Locale.ROOT)
                + "." + extension;
    }

    private boolean saveTo(Path file) {
        boolean saved = write(file, GraphFormat.GRAPHML);
        if (saved) {
            document.savedAs(file);
            preferences.addRecent(file);
            notices.tell("");
        }
        return saved;
    }

    void export(GraphFormat format) {
        dialogs.chooseToSave(suggestion(format.extensions().get(0)))
                .filter(file -> write(file, format))
                .ifPresent(file -> {
                    List<String> losses = format.losses(document.graph());
                    notices.tell("Wrote " + file.getFileName() + "."
                            + (losses.isEmpty()
                                    ? ""
                                    : " The format has no place for " + String.join(", ", losses) + "."));
                });
    }

    private boolean write(Path file, GraphFormat format) {
        if (GraphReader.isNewer(file)
                && !dialogs.ask(
                                "A newer Pardo saved " + file.getFileName(),
                                "Writing over it may lose what this version does not know.",
                                "Write over it",
                                "Keep it")
                        .orElse(false)) {
            return false;
        }
        try {
            GraphWriter.save(document.document(player.focus().to()), file, format);
            return true;
        } catch (FormatException failure) {
            notices.fail(failure.getMessage() + " Nothing was changed on disk.");
            return false;
        }
    }

    /** Asks about unsaved changes, if there are any, and says whether they may go. */
    public boolean mayReplace() {
        return !document.changed().get()
                || dialogs.ask("Save your changes?", "They are lost otherwise.", "Save", "Don’t save")
                        .map(yes -> !yes || save())
                        .orElse(false);
    }

    /** Offers the work that an earlier Pardo left unsaved. What the user neither takes nor discards is offered next time. */
    public void offerRecovery() {
        for (Path copy : recovery.abandoned()) {
            try {
                Reading reading = GraphReader.read(copy);
                String what = "“" + reading.document().title() + "”, with "
                        + reading.graph().n() + " vertices, had changes that were not saved when Pardo last stopped.";
                Optional<Boolean> wanted = dialogs.ask("Recover your work?", what, "Recover", "Discard");
                if (wanted.orElse(false)) {
                    show(reading.document(), reading.document().title(), Optional.empty());
                    document.forgetSaved();
                    recovery.flush();
                }
                if (wanted.isPresent()) {
                    Recovery.discard(copy);
                }
                if (wanted.orElse(true)) {
                    return;
                }
            } catch (FormatException | IOException failure) {
                notices.fail("Unsaved work could not be recovered. " + failure.getMessage());
            }
        }
    }
}
