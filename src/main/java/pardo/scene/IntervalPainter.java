package pardo.scene;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pardo.graph.Box;
import pardo.graph.Graph;
import pardo.graph.Interval;
import pardo.graph.Point;
import pardo.graph.Ruler;
import pardo.picture.Figure;
import pardo.picture.Role;

/** Draws the vertices that stand for intervals as bars over a ruled line. */
record IntervalPainter(Scene scene, Viewport viewport, Subject subject, Look look) {
    void paint() {
        Graph graph = subject.graph();
        Ruler ruler = Ruler.of(graph);
        Palette palette = look.palette();
        Box panel = viewport.panel();
        double foot = panel.bottom() - 26 * look.magnify();
        BigDecimal last =
                ruler.valueAt(viewport.toGraph(new Point(panel.right() - 20, 0)).x());
        BigDecimal first =
                ruler.valueAt(viewport.toGraph(new Point(panel.x() + 20, 0)).x());
        Type type = look.type(11, palette.muted(), false);
        double free = panel.x();
        for (BigDecimal mark : Stream.iterate(first, at -> at.compareTo(last) <= 0, at -> at.add(ruler.tick()))
                .limit(400)
                .toList()) {
            double x = viewport.toScreen(new Point(ruler.xOf(mark), 0)).x();
            String text = mark.toPlainString();
            if (x - type.widthOf(text) / 2 >= free && x < panel.right()) {
                scene.add(
                        Layer.HULL_RIM,
                        "rule " + mark,
                        Link.line(
                                new Point(x, panel.y() + 8),
                                new Point(x, foot),
                                Pen.solid(palette.tint(palette.edge(), 0.3), 1)));
                scene.add(Layer.LABEL, "mark " + mark, Label.plain(text, new Point(x, foot + type.size()), type));
                free = x + type.widthOf(text) / 2 + 6;
            }
        }
        graph.numbers().forEach(v -> {
            Interval interval = graph.vertex(v).interval();
            if (interval != null) {
                List<Point> ends = Stream.of(interval.left(), interval.right())
                        .map(end -> viewport.toScreen(
                                new Point(ruler.xOf(end), graph.position(v).y())))
                        .toList();
                Pen pen = Pen.solid(colourOf(v), Math.max(1.5, viewport.radius() / 3.5));
                scene.add(Layer.OVERLAY, "interval " + v, Link.line(ends.get(0), ends.get(1), pen));
                IntStream.of(0, 1)
                        .forEach(k -> scene.add(
                                Layer.OVERLAY,
                                "end " + v + " " + k,
                                Link.line(
                                        ends.get(k).plus(0, -viewport.radius() / 2),
                                        ends.get(k).plus(0, viewport.radius() / 2),
                                        pen)));
            }
        });
    }

    /** An interval takes the colour of its vertex's group, if it is in one. */
    private Colour colourOf(int vertex) {
        return subject.figures().stream()
                .filter(figure -> figure.role() == Role.GROUPS && figure.on().equals(Figure.INPUT))
                .flatMap(figure -> figure.marks().stream())
                .filter(mark -> mark.a() == vertex)
                .map(mark -> look.colourOf(mark, Role.GROUPS))
                .findFirst()
                .orElse(look.palette().muted());
    }
}
