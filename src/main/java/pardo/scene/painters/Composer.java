package pardo.scene.painters;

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

    private Composer() {}

    public static Scene compose(Subject subject, Camera camera, Box area, Look look) {
        Legend legend = new Legend(subject, area, look);
        List<Figure> graphs = subject.figures().stream()
                .filter(figure -> figure.role().isGraph())
                .toList();
        List<Figure> tables = subject.figures().stream()
                .filter(figure -> figure.role().isChart() && !figure.marks().isEmpty())
                .toList();
        double title = TITLE * look.magnify();
        double height = Math.max(1, area.height() - legend.height());
        double tableHeight = height / Math.max(1, tables.size());
        double tableWidth = Math.min(
                area.width() * WIDEST_TABLES / (1 + 0.5 * graphs.size()),
                tables.stream()
                        .mapToDouble(table -> ChartPainter.widthOf(table, tableHeight - title, look))
                        .max()
                        .orElse(0));
        double graphWidth = (area.width() - tableWidth) / (1 + graphs.size());
        double top = graphs.isEmpty() ? 0 : title / 2;
        // Making room for other panels must not hide a vertex that the whole area shows.
        Viewport alone = camera.into(area, look.magnify());
        Camera framed = graphWidth == area.width()
                ? camera
                : camera.covering(subject.graph().positions().stream()
                        .filter(at -> area.contains(alone.toScreen(at)))
                        .toList());
        IntFunction<Viewport> column = k -> framed.into(
                new Box(area.x() + k * graphWidth, area.y() + top, graphWidth, height - top), look.magnify());

        Scene scene = new Scene(area, look.palette().paper(), column.apply(0));
        Map<String, Panel> panels = new HashMap<>();
        Panel input = Panel.ofInput(subject.graph(), column.apply(0));
        panels.put(Figure.INPUT, input);
        new GraphPainter(scene, input, subject, look).paint();
        if (subject.graph().hasIntervals()) {
            new IntervalPainter(scene, input.viewport(), subject, look).paint();
        }
        for (int k = 1; k <= graphs.size(); k++) {
            Figure figure = graphs.get(k - 1);
            Panel panel = figure.role() == Role.TREE
                    ? Panel.tree(figure, column.apply(k).panel(), look)
                    : Panel.derived(figure, panels.getOrDefault(figure.on(), input), column.apply(k));
            panels.put(figure.name(), panel);
            new GraphPainter(scene, panel, subject, look).paint();
            heading(scene, figure, new Box(area.x() + k * graphWidth, area.y(), graphWidth, height), look);
        }
        for (int k = 0; k < tables.size(); k++) {
            Box box = new Box(area.right() - tableWidth, area.y() + k * tableHeight, tableWidth, tableHeight);
            heading(scene, tables.get(k), box, look);
            new ChartPainter(scene, subject, look)
                    .paint(tables.get(k), k, new Box(box.x(), box.y() + title, box.width(), box.height() - title));
        }
        legend.paint(scene);
        return scene;
    }

    private static void heading(Scene scene, Figure figure, Box box, Look look) {
        Palette palette = look.palette();
        String text = figure.legend().isEmpty() ? figure.name() : figure.legend();
        Point centre = new Point(box.centre().x(), box.y() + TITLE * look.magnify() * 0.6);
        Type type = look.type(14, palette.muted(), true);
        Type fitted = new Type(type.size() * Math.min(1, (box.width() - 8) / type.widthOf(text)), type.colour(), true);
        scene.add(
                Layer.LABEL,
                "title " + (figure.role().isNetwork() ? "" : figure.name()),
                Label.plain(text, centre, fitted));
        scene.add(
                Layer.EDGE,
                "divider " + (figure.role().isNetwork() ? "" : figure.name()),
                Link.line(
                        new Point(box.x(), box.y() + 10),
                        new Point(box.x(), box.bottom() - 6),
                        Pen.solid(palette.tint(palette.edge(), 0.5), 1)));
    }
}
