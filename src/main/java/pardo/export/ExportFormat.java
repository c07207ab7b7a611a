package pardo.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a run can be exported as. */
public enum ExportFormat {
    SVG("svg", "This step as SVG"),
    PNG("png", "This step as PNG"),
    TIKZ("tex", "This step as TikZ"),
    HANDOUT("pdf", "A handout of the sections (PDF)"),
    BOOKMARKS("pdf", "A handout of the bookmarks (PDF)"),
    WORKSHEET("pdf", "A worksheet with its answer key (PDF)"),
    GIF("gif", "An animation (GIF)"),
    HTML("html", "A web page that replays the run");

    private final String extension;
    private final String title;

    ExportFormat(String extension, String title) {
        this.extension = extension;
        this.title = title;
    }

    public String extension() {
        return extension;
    }

    public boolean holdsOnePicture() {
        return this == SVG || this == PNG || this == TIKZ || this == HANDOUT;
    }

    public String title() {
        return title;
    }

    public static Optional<ExportFormat> of(Path file) {
        return Arrays.stream(values())
                .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + format.extension))
                .findFirst();
    }
}
