package pardo.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.graphstream.ui.layout.springbox.implementations.SpringBox;

/** Places the vertices of a graph as if its edges were springs. */
public final class Springs {
    private static final long SEED = 1;
    private static final double LEAST_GAP = 0.6 * Layouts.SPACING;
    private static final int MOST_ROUNDS = 600;
    private static final int ROUNDS_A_REPORT = 20;
    /** Rounds times elements: bounds the wait for a large graph. */
    private static final long EFFORT = 3_000_000;

    private Springs() {}

    /**
     * GraphStream's spring layout, which is the same every time.
     *
     * @param settling is shown the graph now and then on the way
     * @throws CancellationException if the thread is interrupted
     */
    public static Graph layOut(Graph graph, Consumer<Graph> settling) {
        SpringBox box = new SpringBox(false, new Random(SEED));
        long time = 0;
        for (int v = 1; v <= graph.n(); v++) {
            box.nodeAdded("pardo", time++, Integer.toString(v));
        }
        for (Edge edge : graph.simpleEdges()) {
            box.edgeAdded(
                    "pardo", time++, "e" + time, Integer.toString(edge.from()), Integer.toString(edge.to()), false);
        }
        long rounds = Math.min(MOST_ROUNDS, Math.max(10, EFFORT / Math.max(1, time)));
        for (int round = 1; round <= rounds && graph.n() > 1; round++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            box.compute();
            if (round % ROUNDS_A_REPORT == 0) {
                settling.accept(read(box, graph));
            }
        }
        Graph settled = read(box, graph);
        List<Point> apart = Spreading.apart(settled.positions(), LEAST_GAP, point -> point);
        return settled.placed(v -> new Point(
                Math.rint(apart.get(v - 1).x()), Math.rint(apart.get(v - 1).y())));
    }

    /** Takes the positions, turned so that the drawing lies along the screen and scaled to the usual spacing. */
    private static Graph read(SpringBox box, Graph graph) {
        Graph raw = graph.placed(v -> {
            var at = box.getSpatialIndex().getParticle(Integer.toString(v)).getPosition();
            return new Point(at.x, at.y);
        });
        Point centre = Point.centreOf(raw.positions());
        List<Point> offsets =
                raw.positions().stream().map(point -> point.minus(centre)).toList();
        double axis = Math.atan2(
                        offsets.stream().mapToDouble(p -> 2 * p.x() * p.y()).sum(),
                        offsets.stream()
                                .mapToDouble(p -> p.x() * p.x() - p.y() * p.y())
                                .sum())
                / 2;
        double usual = raw.edges().stream()
                .mapToDouble(edge -> raw.position(edge.from()).distance(raw.position(edge.to())))
                .average()
                .orElse(1);
        return packed(graph.placed(v -> {
            Point offset = offsets.get(v - 1);
            Point turned =
                    Point.polar(offset.length() * Layouts.SPACING / Math.max(usual, 1e-6), offset.angle() - axis);
            return new Point(Math.rint(turned.x()), Math.rint(turned.y()));
        }));
    }

    /** Springs drive separate pieces far apart, so the pieces are set side by side in rows instead. */
    private static Graph packed(Graph graph) {
        List<List<Integer>> pieces = piecesOf(graph);
        List<Box> boxes = pieces.stream()
                .map(piece -> Box.around(piece.stream().map(graph::position).toList())
                        .inset(-Layouts.SPACING / 2, -Layouts.SPACING / 2))
                .toList();
        double width = 1.5
                * Math.sqrt(boxes.stream()
                        .mapToDouble(box -> box.width() * box.height())
                        .sum());
        Point[] shift = new Point[graph.n() + 1];
        double x = 0;
        double y = 0;
        double bottom = 0;
        for (int k = 0; k < pieces.size(); k++) {
            Box box = boxes.get(k);
            if (x > 0 && x + box.width() / 2 > width) {
                x = 0;
                y = bottom;
            }
            for (int v : pieces.get(k)) {
                shift[v] = new Point(x - box.x(), y - box.y());
            }
            x += box.width();
            bottom = Math.max(bottom, y + box.height());
        }
        return graph.placed(v -> graph.position(v).plus(shift[v]));
    }

    /** The largest first. */
    private static List<List<Integer>> piecesOf(Graph graph) {
        List<List<Integer>> neighbours = Layouts.neighboursOf(graph);
        Set<Integer> seen = new HashSet<>();
        List<List<Integer>> pieces = new ArrayList<>();
        graph.numbers().filter(seen::add).forEach(start -> {
            List<Integer> piece = new ArrayList<>(List.of(start));
            for (int k = 0; k < piece.size(); k++) {
                neighbours.get(piece.get(k)).stream().filter(seen::add).forEach(piece::add);
            }
            pieces.add(piece);
        });
        pieces.sort(Comparator.comparingInt(piece -> -piece.size()));
        return pieces;
    }
}
