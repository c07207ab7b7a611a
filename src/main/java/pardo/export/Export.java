package pardo.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pardo.graph.Box;
import pardo.graph.Graph;
import pardo.io.FormatException;
import pardo.io.SafeFiles;
import pardo.language.Execution;
import pardo.machine.Machine;
import pardo.machine.Values;
import pardo.scene.Palette;
import pardo.scene.shapes.Scene;
import pardo.story.Focus;
import pardo.teach.PlacedBookmark;
import pardo.teach.Question;

/**
 * One run, ready to be written out. Interrupting the thread cancels the writing, and no file is left.
 *
 * @param graph with a position for every vertex
 * @param focus what the formats of one step show
 * @param machine whether its pictures are of the processors and the memory, in place of the graph
 * @param progress is told the share that is done
 */
public record Export(
        Graph graph,
        Execution execution,
        Focus focus,
        List<PlacedBookmark> bookmarks,
        Palette palette,
        boolean machine,
        DoubleConsumer progress) {
    private static final int MOST_FILES = 9_999;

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
                case SVG, TIKZ, PNG -> writeSheet(format, story.slide(focus), out);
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

    /** Writes the picture at the focus alone, cropped, in a format that {@link ExportFormat#holdsOnePicture}. */
    public void writeBare(ExportFormat format, Path file) throws FormatException {
        Scene scene = new Storyboard(this).picture(focus);
        SafeFiles.write(
                file, out -> writeSheet(format, new BarePicture(scene, BarePicture.cropOf(Stream.of(scene))), out));
    }

    /** Writes a file for each beat, numbered before its extension, and returns them. Those that are written stay if it is cancelled. */
    public List<Path> writeSeries(ExportFormat format, Path file, boolean bare) throws FormatException {
        Storyboard story = new Storyboard(this);
        List<Focus> beats = story.beats(Integer.MAX_VALUE).stream().skip(1).toList();
        if (beats.size() > MOST_FILES) {
            throw new FormatException("This run has " + Values.grouped(beats.size()) + " beats, and a series may have "
                    + Values.grouped(MOST_FILES) + " files. Use a smaller graph.");
        }
        Box crop = BarePicture.cropOf(bare ? beats.stream().map(story::picture) : Stream.empty());
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        String digits = "%0" + Math.max(3, Integer.toString(beats.size()).length()) + "d";
        List<Path> files = new ArrayList<>();
        for (Focus beat : beats) {
            reached(files.size(), beats.size());
            Path numbered = file.resolveSibling(name.substring(0, dot) + "-"
                    + String.format(Locale.ROOT, digits, files.size() + 1) + name.substring(dot));
            SafeFiles.write(
                    numbered,
                    out -> writeSheet(
                            format, bare ? new BarePicture(story.picture(beat), crop) : story.slide(beat), out));
            files.add(numbered);
        }
        return files;
    }

    private void writeSheet(ExportFormat format, Sheet sheet, OutputStream out) throws IOException {
        switch (format) {
            case SVG -> out.write(SvgSurface.file(sheet).getBytes(UTF_8));
            case TIKZ ->
                out.write(TikzSurface.file(sheet, sheet instanceof BarePicture).getBytes(UTF_8));
            case PNG -> ImageSurface.writePng(sheet, out);
            default -> Handout.writeSheet(this, sheet, out);
        }
    }

    /** Reports progress, and stops if the export has been cancelled. */
    void reached(int done, int of) {
        Machine.checkCancelled();
        progress.accept((double) done / of);
    }
}
