package pardo.scene;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import pardo.graph.Box;
import pardo.graph.Point;
import pardo.picture.Figure;
import pardo.picture.Mark;
import pardo.picture.Role;

/** Draws the processors as a mesh or a hypercube. A mark from a node to itself is that node; any other is a value in transit. */
record NetworkPainter(Scene scene, Figure figure, Box box, Look look) {
    /** How each dimension of the hypercube is projected. */
    private static final List<Point> AXES =
            List.of(new Point(0.44, 0), new Point(0, 0.44), new Point(0.17, 0.39), new Point(0.39, 0.17));

    void paint() {
        Palette palette = look.palette();
        List<Mark> nodes =
                figure.marks().stream().filter(mark -> mark.a() == mark.b()).toList();
        int side = (int) Math.round(Math.sqrt(nodes.size()));
        boolean isMesh = figure.role() == Role.MESH;
        double size = Math.min(box.width(), box.height());
        double radius = isMesh ? Math.min(9, size / side / 7) : size / 26;
        Box square = Box.centredOn(box.centre(), size, size).inset(radius + 10, radius + 10);
        LongFunction<Point> place = node -> {
            Point unit = isMesh
                    ? new Point((double) (node % side), (double) Math.floorDiv(node, side)).times(1.0 / (side - 1))
                    : IntStream.range(0, AXES.size())
                            .filter(d -> (node >> d & 1) == 1)
                            .mapToObj(AXES::get)
                            .reduce(Point.ORIGIN, Point::plus);
            return new Point(square.x() + unit.x() * square.width(), square.y() + unit.y() * square.height());
        };
        for (Mark node : nodes) {
            LongStream onward = isMesh
                    ? LongStream.of(node.a() % side + 1 < side ? node.a() + 1 : -1, node.a() + side)
                    : IntStream.range(0, AXES.size()).mapToLong(d -> node.a() | 1L << d);
            onward.filter(next -> next > node.a() && next < nodes.size())
                    .forEach(next -> scene.add(
                            Layer.EDGE,
                            "link " + node.a() + " " + next,
                            Link.line(
                                    place.apply(node.a()),
                                    place.apply(next),
                                    Pen.solid(palette.tint(palette.edge(), 0.6), 1))));
            Type type =
                    new Type(radius * Math.min(1, 2.4 / Math.max(1, node.text().length())), palette.ink(), false);
            scene.add(
                    Layer.VERTEX,
                    "processor " + node.a(),
                    new Disc(
                            place.apply(node.a()),
                            radius,
                            palette.tint(palette.ink(), isMesh ? 0.25 : 0.05),
                            Pen.solid(palette.muted(), 1),
                            node.text(),
                            type));
        }
        figure.marks().stream().filter(mark -> mark.a() != mark.b()).forEach(move -> {
            Point from = place.apply(move.a());
            Point to = place.apply(move.b());
            Colour colour = move.colour() == 1 ? palette.write() : palette.read();
            String key = figure.name() + " " + move.a() + " " + move.b();
            scene.add(
                    Layer.POINTER,
                    key,
                    new Link(
                            Curve.straight(from, to),
                            radius + 0.5,
                            Pen.solid(colour, 1.6),
                            Math.min(9, from.distance(to) / 6),
                            0,
                            Pen.NONE));
            Type type = new Type(
                    Math.min(12 * look.magnify(), isMesh ? size / side / 3.6 : size / 30), palette.paper(), true);
            String text = move.text().length() > 5 ? move.text().substring(0, 4) + "…" : move.text();
            if (type.size() >= 7) {
                Box chip = Box.centredOn(
                        from.towards(to, isMesh ? 0.42 : 0.66), type.widthOf(text) + 3, type.size() * 1.25);
                scene.add(Layer.LABEL, key, new Token(from, Label.boxed(chip, 3, colour, Pen.NONE, text, type)));
            }
        });
    }
}
