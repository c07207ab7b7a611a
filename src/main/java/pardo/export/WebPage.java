package pardo.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pardo.graph.Box;
import pardo.io.Markup;
import pardo.language.syntax.Listing;
import pardo.language.syntax.Location;
import pardo.language.syntax.Source;
import pardo.machine.Cost;
import pardo.machine.Values;
import pardo.scene.Palette;
import pardo.scene.shapes.Scene;
import pardo.story.Focus;
import pardo.story.Moment;
import pardo.story.activity.ProcessorTable;
import pardo.story.activity.Sequence;

/** Writes one HTML file that replays a run. Its frames are JSON, in which each distinct SVG element is stored once. */
final class WebPage {
    private static final int MOST_FRAMES = 800;
    /** Frames times vertices, which bounds the size of the file. */
    private static final int MOST_DRAWN = 40_000;

    private static final int MOST_ROWS = 32;
    private static final Box MACHINE = new Box(0, 0, 620, 300);

    private final JsonNodeFactory json = JsonNodeFactory.instance;
    private final Map<String, Integer> elements = new LinkedHashMap<>();
    private final ObjectNode listings = json.objectNode();

    private WebPage() {}

    static void write(Export export, Storyboard story, OutputStream out) throws IOException {
        WebPage page = new WebPage();
        List<Focus> stops = story.beats(Math.max(
                20,
                Math.min(MOST_FRAMES, MOST_DRAWN / Math.max(1, export.graph().n()))));
        ObjectNode data = page.json.objectNode();
        ArrayNode frames = data.putArray("frames");
        for (Focus focus : stops) {
            export.reached(frames.size(), stops.size());
            frames.add(page.frame(story, focus));
        }
        page.elements.keySet().forEach(data.putArray("elements")::add);
        data.set("listings", page.listings);
        Palette palette = export.palette();
        Map<String, String> blanks = Map.of(
                "TITLE",
                Markup.escape(export.execution().program().header().title()),
                "SVG",
                "viewBox=\"0 0 %s %s\" %s".formatted(Slide.PICTURE.width(), Slide.PICTURE.height(), SvgSurface.STYLE),
                "MACHINE",
                "viewBox=\"0 0 %s %s\" %s".formatted(MACHINE.width(), MACHINE.height(), SvgSurface.STYLE),
                "COLOURS",
                "--paper: %s; --ink: %s; --muted: %s; --read: %s; --write: %s;"
                        .formatted(
                                palette.paper().hex(),
                                palette.ink().hex(),
                                palette.muted().hex(),
                                palette.read().hex(),
                                palette.write().hex()),
                // With no "<" in it, nothing in the data can end its script element.
                "DATA",
                data.toString().replace("<", "\\u003c"));
        try (InputStream in = requireNonNull(WebPage.class.getResourceAsStream("replay.html"))) {
            String html = Pattern.compile("@([A-Z]+)@")
                    .matcher(new String(in.readAllBytes(), UTF_8))
                    .replaceAll(blank -> Matcher.quoteReplacement(requireNonNull(blanks.get(blank.group(1)))));
            out.write(html.getBytes(UTF_8));
        }
    }

    private void draw(Scene scene, ArrayNode into) {
        SvgSurface surface = new SvgSurface();
        scene.paint(surface);
        surface.elements.forEach(element -> into.add(elements.computeIfAbsent(element, key -> elements.size())));
    }

    private ObjectNode frame(Storyboard story, Focus focus) {
        Moment moment = story.moment(focus);
        Slide slide = story.slide(focus);
        ObjectNode frame = json.objectNode();
        draw(slide.scene(), frame.putArray("picture"));
        draw(story.machine(moment, MACHINE), frame.putArray("machine"));
        Source source = moment.location()
                .map(Location::source)
                .orElse(moment.execution().program().source());
        if (!listings.has(source.name())) {
            ArrayNode lines = listings.putArray(source.name());
            Listing.bare(source)
                    .forEach(line -> lines.addArray().add(line.number()).add(line.text()));
        }
        Cost cost = moment.execution().trace().cost();
        int done = Math.min(moment.focus().to(), cost.steps());
        frame.put("heading", slide.heading())
                .put("remark", moment.remark())
                .put("narration", moment.narration())
                .put("file", source.name())
                .put("line", moment.location().map(Location::line).orElse(0))
                .put(
                        "cost",
                        "machine step " + Values.grouped(done) + " of " + Values.grouped(cost.steps()) + ", work "
                                + Values.grouped(cost.workUpTo(done)));
        ArrayNode rows = frame.putArray("now");
        frame.put("summary", "No step is running.");
        ProcessorTable.usual(moment).ifPresent(table -> {
            frame.put(
                    "summary",
                    table.stretch().statement(moment.execution()) + "   ·   "
                            + (table.isSequential()
                                    ? "in "
                                            + String.join(
                                                    ", called by ",
                                                    Sequence.of(moment).calls())
                                    : table.summary()
                                            + (table.size() > MOST_ROWS
                                                    ? "; the first " + MOST_ROWS + " are listed"
                                                    : "")));
            (table.isSequential()
                            ? Sequence.of(moment).rows().stream()
                            : Arrays.stream(table.order(ProcessorTable.Filter.ALL, ""))
                                    .limit(MOST_ROWS)
                                    .mapToObj(table::row))
                    .forEach(row -> rows.addArray()
                            .add(row.name())
                            .add(row.text())
                            .add(row.note())
                            .add(row.sentence()));
        });
        return frame;
    }
}
