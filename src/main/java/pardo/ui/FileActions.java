package pardo.ui;

import java.nio.file.Path;
import java.util.Optional;
import pardo.formats.Document;
import pardo.formats.FormatException;
import pardo.formats.GraphFiles;
import pardo.formats.Reading;
import pardo.graph.Graph;
import pardo.ui.state.Job;
import pardo.ui.state.Session;

/** Opens and saves the user's files. Reading happens in the background, and a failure leaves the open graph alone. */
public final class FileActions {
    private final Session session;
    private final Dialogs dialogs;
    private final Job reader;

    FileActions(Session session, Dialogs dialogs) {
        this.session = session;
        this.dialogs = dialogs;
        this.reader = new Job(session.ui);
    }

    void startNew() {
        if (mayReplace()) {
            session.open(Document.of(Graph.EMPTY), "New graph", Optional.empty());
        }
    }

    void open() {
        dialogs.chooseToOpen().ifPresent(this::open);
    }

    public void open(Path file) {
        reader.start(
                report -> {
                    Reading reading = GraphFiles.read(file);
                    report.execute(() -> {
                        if (mayReplace()) {
                            session.open(
                                    reading.document(),
                                    String.valueOf(file.getFileName()),
                                    Optional.of(file)
                                            .filter(unused -> reading.format().equals("GraphML")));
                            session.tell(String.join(" ", reading.warnings()));
                        }
                    });
                },
                session::fail);
    }

    /** Returns whether it was saved. */
    boolean save() {
        return session.workspace.origin().get().file().map(this::saveTo).orElseGet(this::saveAs);
    }

    boolean saveAs() {
        return dialogs.chooseToSave("graph.graphml").map(this::saveTo).orElse(false);
    }

    private boolean saveTo(Path file) {
        try {
            GraphFiles.save(session.workspace.document(session.player.focus().to()), file);
            session.workspace.savedAs(file);
            return true;
        } catch (FormatException failure) {
            session.fail(failure.getMessage());
            return false;
        }
    }

    /** Asks about unsaved changes, if there are any, and says whether the graph may go. */
    boolean mayReplace() {
        if (!session.workspace.changed().get()) {
            return true;
        }
        return dialogs.ask("Save the changes to this graph?", "They are lost otherwise.", "Save", "Don’t save")
                .map(yes -> !yes || save())
                .orElse(false);
    }
}
