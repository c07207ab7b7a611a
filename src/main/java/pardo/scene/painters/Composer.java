package pardo.scene.painters;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import pardo.graph.Box;
import pardo.graph.Point;
import pardo.picture.Figure;
import pardo.picture.Role;
import pardo.scene.Camera;
import pardo.scene.Look;
import pardo.scene.Palette;
import pardo.scene.Subject;
import pardo.scene.shapes.Label;
import pardo.scene.shapes.Layer;
import pardo.scene.shapes.Link;
import pardo.scene.shapes.Pen;
import pardo.scene.shapes.Scene;
import pardo.scene.shapes.Type;
import pardo.scene.shapes.Viewport;

/** Shares the area out among the input graph, the derived graphs and the tables, and has each drawn. */
public final class Composer {
    private static final double TITLE = 24;
    private static final double WIDEST_TABLES = 0.5;
    /** The share of a network of processors, beside a graph on which nothing is drawn. */
    private static final double NETWORK = 0.72;

    private static final String INPUT = "input";

    private final Subject subject;
    private final Look look;
    private final List<Figure> graphs;
    private final List<Figure> tables;
    /** In the order of the input, the graphs and the tables. */
    private final List<Scene.Part> parts = new ArrayList<>();

    private Composer(Subject subject, Look look) {
        this.subject = subject;
        this.look = look;
        graphs = subject.figures().stream()
                .filter(figure -> figure.role().isGraph() && !figure.marks().isEmpty())
                .toList();
        tables = subject.figures().stream()
                .filter(figure -> figure.role().isChart() && !figure.marks().isEmpty())
                .toList();
    }

    public static Scene compose(Subject subject, Camera camera, Box area, Look look) {
        return compose(subject, camera, area, look, "");
    }

    /** {@code enlarged} names the {@link Scene.Part} that is to have all the room, if the scene has it. */
    public static Scene compose(Subject subject, Camera camera, Box area, Look look, String enlarged) {
        Legend legend = new Legend(subject, area, look);
        Composer composer = new Composer(subject, look);
        Box room = new Box(area.x(), area.y(), area.width(), Math.max(1, area.height() - legend.height()));
        composer.share(room);
        if (composer.parts.stream().anyMatch(part -> part.name().equals(enlarged))) {
            composer.parts.replaceAll(
                    part -> new Scene.Part(part.name(), part.name().equals(enlarged) ? room : new Box(0, 0, 0, 0)));
        }
        Scene scene = composer.paint(camera, area, room);
        legend.paint(scene);
        return scene;
    }

    private double title() {
        return TITLE * look.magnify();
    }

    private void share(Box room) {
        double tableHeight = room.height() / Math.max(1, tables.size());
        boolean isBare = subject.figures().stream()
                .allMatch(figure -> figure.role().isChart() || figure.marks().isEmpty());
        double tableWidth =
                isBare && tables.stream().anyMatch(table -> table.role().isNetwork())
                        ? NETWORK * room.width()
                        : Math.min(
                                room.width() * WIDEST_TABLES / (1 + 0.5 * graphs.size()),
                                tables.stream()
                                        .mapToDouble(table -> ChartPainter.widthOf(table, tableHeight - title(), look))
                                        .max()
                                        .orElse(0));
        double graphWidth = (room.width() - tableWidth) / (1 + graphs.size());
        for (int k = 0; k <= graphs.size(); k++) {
            parts.add(new Scene.Part(
                    k == 0 ? INPUT : "graph " + k,
                    new Box(room.x() + k * graphWidth, room.y(), graphWidth, room.height())));
        }
        for (int k = 0; k < tables.size(); k++) {
            parts.add(new Scene.Part(
                    "table " + k,
                    new Box(room.right() - tableWidth, room.y() + k * tableHeight, tableWidth, tableHeight)));
        }
    }

    private static Box below(Box box, double gap) {
        return new Box(box.x(), box.y() + gap, box.width(), Math.max(0, box.height() - gap));
    }

    private Scene paint(Camera camera, Box area, Box room) {
        // Making room for other panels must not hide a vertex that the whole area shows.
        Viewport alone = camera.into(area, look.magnify());
        Camera framed = parts.size() == 1
                ? camera
                : camera.covering(subject.graph().positions().stream()
                        .filter(at -> area.contains(alone.toScreen(at)))
                        .toList());
        // A panel that is not shown is still laid out, since others are derived from it.
        IntFunction<Box> boxOf = k -> below(isShown(k) ? parts.get(k).box() : room, graphs.isEmpty() ? 0 : title() / 2);
        Panel input = new InputPlacer(subject, framed, boxOf.apply(0), look).place();
        Viewport viewport = input.viewport();
        Scene scene = new Scene(
                area,
                look.palette().paper(),
                isShown(0)
                        ? viewport
                        : new Viewport(parts.get(0).box(), viewport.scale(), viewport.offset(), viewport.radius()),
                InputPlacer.layoutOf(subject).isPresent());
        scene.parts.addAll(parts);
        scene.places.putAll(input.places());
        scene.curves.putAll(input.curves());
        if (isShown(0)) {
            new GraphPainter(scene, input, subject, look).paint();
            if (subject.graph().hasIntervals()) {
                new IntervalPainter(scene, viewport, subject, look).paint();
            }
        }
        Map<String, Panel> panels = new HashMap<>();
        for (int k = 1; k <= graphs.size(); k++) {
            Figure figure = graphs.get(k - 1);
            Panel panel = figure.role() == Role.TREE
                    ? Panel.tree(figure, boxOf.apply(k), look)
                    : Panel.derived(
                            figure,
                            panels.getOrDefault(figure.on(), input),
                            framed.into(boxOf.apply(k), look.magnify()),
                            look);
            panels.put(figure.name(), panel);
            if (isShown(k)) {
                new GraphPainter(scene, panel, subject, look).paint();
                heading(scene, figure, parts.get(k).box());
            }
        }
        for (int k = 0; k < tables.size(); k++) {
            int part = 1 + graphs.size() + k;
            if (isShown(part)) {
                heading(scene, tables.get(k), parts.get(part).box());
                new ChartPainter(scene, subject, look)
                        .paint(tables.get(k), k, below(parts.get(part).box(), title()));
            }
        }
        return scene;
    }

    private boolean isShown(int part) {
        return parts.get(part).box().height() > 0;
    }

    private void heading(Scene scene, Figure figure, Box box) {
        Palette palette = look.palette();
        String text = figure.legend().isEmpty() ? figure.name() : figure.legend();
        String key = figure.role().isNetwork() ? "" : figure.name();
        Type type = look.type(14, palette.muted(), true);
        Type fitted = new Type(
                type.size() * Math.min(1, Math.max(1, box.width() - 2 * title()) / type.widthOf(text)),
                type.colour(),
                true);
        scene.add(
                Layer.LABEL,
                "title " + key,
                Label.plain(text, new Point(box.centre().x(), box.y() + title() * 0.6), fitted));
        if (box.x() > scene.area().x()) {
            scene.add(
                    Layer.EDGE,
                    "divider " + key,
                    Link.line(
                            new Point(box.x(), box.y() + 10),
                            new Point(box.x(), box.bottom() - 6),
                            Pen.solid(palette.tint(palette.edge(), 0.5), 1)));
        }
    }
}
