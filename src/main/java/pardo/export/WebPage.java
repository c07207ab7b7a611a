package pardo.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pardo.io.Markup;
import pardo.language.syntax.Listing;
import pardo.language.syntax.Location;
import pardo.language.syntax.Source;
import pardo.machine.Access;
import pardo.machine.Cost;
import pardo.machine.Mask;
import pardo.machine.Step;
import pardo.machine.Values;
import pardo.scene.Palette;
import pardo.story.Focus;
import pardo.story.Moment;

/** Writes one HTML file that replays a run. Its frames are JSON, in which each distinct SVG element is stored once. */
final class WebPage {
    private static final int MOST_FRAMES = 800;
    /** Frames times vertices, which bounds the size of the file. */
    private static final int MOST_DRAWN = 40_000;

    private static final int MOST_STEPS = 8;
    private static final int MOST_PROCESSORS = 64;
    private static final int MOST_TOLD = 24;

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
            frames.add(page.frame(story.moment(focus), story.slide(focus)));
        }
        page.elements.keySet().forEach(data.putArray("elements")::add);
        data.set("listings", page.listings);
        Palette palette = export.palette();
        Map<String, String> blanks = Map.of(
                "TITLE", Markup.escape(export.execution().program().header().title()),
                "SVG",
                        "viewBox=\"0 0 %s %s\" %s"
                                .formatted(Slide.PICTURE.width(), Slide.PICTURE.height(), SvgSurface.STYLE),
                "COLOURS",
                        "--paper: %s; --ink: %s; --muted: %s; --read: %s; --write: %s;"
                                .formatted(
                                        palette.paper().hex(),
                                        palette.ink().hex(),
                                        palette.muted().hex(),
                                        palette.read().hex(),
                                        palette.write().hex()),
                // With no "<" in it, nothing in the data can end its script element.
                "DATA", data.toString().replace("<", "\\u003c"));
        try (InputStream in = requireNonNull(WebPage.class.getResourceAsStream("replay.html"))) {
            String html = Pattern.compile("@([A-Z]+)@")
                    .matcher(new String(in.readAllBytes(), UTF_8))
                    .replaceAll(blank -> Matcher.quoteReplacement(requireNonNull(blanks.get(blank.group(1)))));
            out.write(html.getBytes(UTF_8));
        }
    }

    private ObjectNode frame(Moment moment, Slide slide) {
        ObjectNode frame = json.objectNode();
        SvgSurface surface = new SvgSurface();
        slide.scene().paint(surface);
        ArrayNode picture = frame.putArray("picture");
        surface.elements.forEach(element -> picture.add(elements.computeIfAbsent(element, key -> elements.size())));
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
        ArrayNode steps = frame.putArray("steps");
        IntStream.rangeClosed(
                        Math.max(moment.focus().from(), moment.focus().to() - MOST_STEPS) + 1,
                        moment.focus().to())
                .filter(moment.execution().trace()::has)
                .forEach(step -> steps.add(activity(moment, step)));
        return frame;
    }

    /** What the first processors of a step did, a word each, and for the very first the cells too. */
    private ObjectNode activity(Moment moment, int number) {
        Step step = moment.execution().trace().step(number);
        ObjectNode row = json.objectNode().put("step", number).put("work", step.work());
        row.put(
                "doing",
                IntStream.range(0, Math.min(MOST_PROCESSORS, step.work()))
                        .mapToObj(p -> switch (step.activityOf(p)) {
                            case READ_WRITE -> "b";
                            case READ -> "r";
                            case WRITE -> "w";
                            case LOCAL -> "l";
                            case MASKED, IDLE -> "m";
                        })
                        .collect(joining()));
        ArrayNode told = row.putArray("told");
        for (int p = 0; p < Math.min(MOST_TOLD, step.work()); p++) {
            List<Access> accesses =
                    step.active().contains(p) ? moment.replay().accesses(number, Mask.only(p)) : List.of();
            told.add(accesses.stream()
                    .filter(access -> access.cell().variable().isShared())
                    .map(access -> (access.isWrite() ? "wrote " : "read ") + access.cell() + " = "
                            + Values.text(access.value()))
                    .collect(joining(", ")));
        }
        return row;
    }
}
