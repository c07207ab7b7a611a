package pardo.ui;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import pardo.export.Export;
import pardo.export.ExportFormat;
import pardo.graph.Graph;
import pardo.scene.Palette;
import pardo.story.Moment;
import pardo.teach.PlacedBookmark;
import pardo.ui.document.FileChoices;
import pardo.ui.document.OpenDocument;
import pardo.ui.document.Prompts;
import pardo.ui.jobs.Job;
import pardo.ui.jobs.Jobs;
import pardo.ui.notices.Notices;
import pardo.ui.run.Bookmarks;
import pardo.ui.run.Player;
import pardo.ui.run.Runner;
import pardo.ui.settings.Appearance;

/** Exports the run in the background. */
final class ExportActions {
    /** Whether to export the Machine picture in place of the graph. */
    final BooleanProperty machine = new SimpleBooleanProperty();

    final DoubleProperty share = new SimpleDoubleProperty();
    private final OpenDocument document;
    private final Runner runner;
    private final Player player;
    private final Appearance appearance;
    private final Notices notices;
    private final Bookmarks bookmarks;
    private final FileChoices choices;
    private final Job job;

    ExportActions(
            OpenDocument document,
            Bookmarks bookmarks,
            Runner runner,
            Player player,
            Appearance appearance,
            Notices notices,
            Jobs jobs,
            FileChoices choices) {
        this.document = document;
        this.runner = runner;
        this.player = player;
        this.appearance = appearance;
        this.notices = notices;
        this.bookmarks = bookmarks;
        this.choices = choices;
        this.job = jobs.create();
    }

    ReadOnlyBooleanProperty busy() {
        return job.busy();
    }

    void cancel() {
        job.cancel();
    }

    void start(ExportFormat format) {
        Optional<Moment> shown =
                player.moment().get().filter(moment -> runner.current().get());
        if (shown.isEmpty() || job.busy().get()) {
            notices.tell(shown.isEmpty() ? "There is no run to export." : "Another export is still being written.");
            return;
        }
        Graph graph = document.graph();
        boolean drawsMachine = machine.get() && format != ExportFormat.HTML && format != ExportFormat.WORKSHEET;
        List<PlacedBookmark> placed = bookmarks.placed().get();
        Palette palette = format.extension().equals("pdf")
                ? Palette.LIGHT
                : appearance.look().get().palette();
        choices.toSave("Export the run", List.of(Prompts.FileKind.of(format.title(), format.extension())))
                .ifPresent(file -> {
                    share.set(0);
                    job.start(
                            report -> {
                                Export export = new Export(
                                        graph,
                                        shown.get().execution(),
                                        shown.get().focus(),
                                        placed,
                                        palette,
                                        drawsMachine,
                                        done -> report.execute(() -> share.set(done)));
                                String remark = export.write(format, file);
                                report.execute(
                                        () -> notices.tell(("Wrote " + file.getFileName() + ". " + remark).strip()));
                            },
                            notices::fail);
                });
    }
}
