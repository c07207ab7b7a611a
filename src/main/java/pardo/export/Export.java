package pardo.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import pardo.graph.Graph;
import pardo.io.FormatException;
import pardo.io.SafeFiles;
import pardo.language.Execution;
import pardo.machine.Machine;
import pardo.scene.Palette;
import pardo.story.Focus;
import pardo.teach.PlacedBookmark;
import pardo.teach.Question;

/**
 * One run, ready to be written out. Interrupting the thread cancels the writing, and no file is left.
 *
 * @param graph with a position for every vertex
 * @param focus what the formats of one step show
 * @param progress is told the share that is done
 */
public record Export(
        Graph graph,
        Execution execution,
        Focus focus,
        List<PlacedBookmark> bookmarks,
        Palette palette,
        DoubleConsumer progress) {
    /** Writes the file, and returns what the user should know about it, if anything. */
    public String write(ExportFormat format, Path file) throws FormatException {
        Storyboard story = new Storyboard(this);
        if (format == ExportFormat.BOOKMARKS && bookmarks.isEmpty()) {
            throw new FormatException("There are no bookmarks to make a handout of.");
        }
        List<Question> questions = format == ExportFormat.WORKSHEET ? story.questions() : List.of();
        if (format == ExportFormat.WORKSHEET && questions.isEmpty()) {
            throw new FormatException(
                    "This run offers no questions for a worksheet. Its picture must change, on at most 60 vertices.");
        }
        SafeFiles.write(file, out -> {
            switch (format) {
                case SVG -> out.write(SvgSurface.file(story.slide(focus)).getBytes(UTF_8));
                case TIKZ -> out.write(TikzSurface.file(story.slide(focus)).getBytes(UTF_8));
                case PNG -> ImageSurface.writePng(story.slide(focus), out);
                case HANDOUT ->
                    Handout.write(
                            this,
                            story.sections().stream()
                                    .<Supplier<Slide>>map(each -> () -> story.slide(each))
                                    .toList(),
                            List.of(),
                            out);
                case BOOKMARKS ->
                    Handout.write(
                            this,
                            bookmarks.stream()
                                    .<Supplier<Slide>>map(each -> () -> story.slide(each))
                                    .toList(),
                            List.of(),
                            out);
                case WORKSHEET -> Handout.writeWorksheet(this, story, questions, out);
                case GIF -> Animation.write(this, story, out);
                case HTML -> WebPage.write(this, story, out);
            }
            Machine.checkCancelled();
        });
        return story.remark();
    }

    /** Reports progress, and stops if the export has been cancelled. */
    void reached(int done, int of) {
        Machine.checkCancelled();
        progress.accept((double) done / of);
    }
}
