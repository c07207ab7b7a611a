package pardo.export;

import java.util.List;
import pardo.graph.Box;
import pardo.graph.Point;
import pardo.scene.Palette;
import pardo.scene.shapes.Pen;
import pardo.scene.shapes.Scene;
import pardo.scene.shapes.Surface;
import pardo.scene.shapes.Type;

/** A scene with its words underneath: where the run is, the narration, and the line of the program. */
record Slide(Scene scene, Palette palette, String heading, String text, String code) implements Sheet {
    static final Box PICTURE = new Box(0, 0, 900, 420);

    private static final double MARGIN = 16;
    private static final double LEADING = 21;
    private static final int USUAL_LINES = 4;
    private static final int MOST_LINES = 14;

    private Type body() {
        return new Type(15, palette.ink(), false);
    }

    private List<String> lines() {
        return body().wrapped(text.replaceAll("\\s*\\n\\s*", " "), PICTURE.width() - 2 * MARGIN).stream()
                .limit(MOST_LINES)
                .toList();
    }

    @Override
    public Box area() {
        return new Box(
                0,
                0,
                PICTURE.width(),
                PICTURE.height() + (Math.max(USUAL_LINES, lines().size()) + 2) * LEADING + MARGIN);
    }

    @Override
    public void paint(Surface surface) {
        scene.paint(surface);
        paintWords(surface);
    }

    void paintWords(Surface surface) {
        Box band = new Box(0, PICTURE.height(), PICTURE.width(), area().height() - PICTURE.height());
        surface.box(band, 0, palette.tint(palette.ink(), 0.045), Pen.NONE);
        double y = band.y() + 18;
        fitted(surface, heading, y, new Type(15, palette.read(), true));
        for (String line : lines()) {
            y += LEADING;
            surface.text(line, new Point(MARGIN, y), false, body(), 1);
        }
        fitted(surface, code, band.bottom() - 15, new Type(13, palette.muted(), false));
    }

    private static void fitted(Surface surface, String text, double y, Type type) {
        if (!text.isEmpty()) {
            double size = type.size() * Math.min(1, (PICTURE.width() - 2 * MARGIN) / type.widthOf(text));
            surface.text(text, new Point(MARGIN, y), false, new Type(size, type.colour(), type.bold()), 1);
        }
    }
}
