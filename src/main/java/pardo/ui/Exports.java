package pardo.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import pardo.export.Export;
import pardo.export.ExportFormat;
import pardo.formats.Document;
import pardo.graph.Graph;
import pardo.scene.Palette;
import pardo.story.Moment;
import pardo.ui.parts.Widgets;
import pardo.ui.state.Job;
import pardo.ui.state.Session;

/** Exports the run in the background, with its progress and a way to cancel in a strip above the graph. */
final class Exports extends HBox {
    private final Session session;
    private final MainWindow window;
    private final Job job;
    private final ProgressBar progress = new ProgressBar(0);

    Exports(Session session, MainWindow window) {
        this.session = session;
        this.window = window;
        this.job = new Job(session.ui);
        getStyleClass().add("notice");
        getChildren()
                .addAll(
                        Widgets.label("Exporting…"),
                        progress,
                        Widgets.named("cancel-export", Widgets.button("Cancel", job::cancel, Styles.SMALL)));
        Widgets.onChange(() -> Widgets.show(this, job.busy().get()), job.busy());
    }

    void start(ExportFormat format) {
        Optional<Moment> shown = session.player
                .moment()
                .get()
                .filter(moment -> session.runner.current().get());
        if (shown.isEmpty() || job.busy().get()) {
            session.tell(shown.isEmpty() ? "There is no run to export." : "Another export is still being written.");
            return;
        }
        Graph graph = session.workspace.graph();
        List<Document.Bookmark> bookmarks = session.workspace.bookmarks.get();
        Palette palette = format.extension().equals("pdf")
                ? Palette.LIGHT
                : session.look().palette();
        window.dialogs.chooseToSave(window.files.suggestion(format.extension())).ifPresent(file -> {
            progress.setProgress(0);
            job.start(
                    report -> {
                        Export export = new Export(
                                graph,
                                shown.get().execution(),
                                shown.get().focus(),
                                bookmarks,
                                palette,
                                share -> report.execute(() -> progress.setProgress(share)));
                        String remark = export.write(format, file);
                        report.execute(() -> session.tell(("Wrote " + file.getFileName() + ". " + remark).strip()));
                    },
                    session::fail);
        });
    }
}
