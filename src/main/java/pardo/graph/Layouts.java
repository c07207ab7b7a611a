package pardo.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graphstream.ui.layout.springbox.implementations.SpringBox;

/** Places the vertices of a graph. */
public final class Layouts {
    /** The usual length of an edge, in the units of {@link Vertex#position}. */
    public static final double SPACING = 100;

    private static final long SEED = 1;
    private static final int MOST_ROUNDS = 600;
    private static final int ROUNDS_A_REPORT = 20;
    /** Rounds times elements: bounds the wait for a large graph. */
    private static final long EFFORT = 3_000_000;

    private Layouts() {}

    public static Graph circle(Graph graph) {
        double radius = Math.max(SPACING, SPACING * graph.n() / (2 * Math.PI));
        return graph.placed(v -> Point.polar(radius, 2 * Math.PI * (v - 1) / graph.n() - Math.PI / 2));
    }

    /** Each component hangs from its smallest vertex, level by level. GraphStream's own tree layout needs one root. */
    public static Graph tree(Graph graph) {
        List<List<Integer>> neighbours = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(graph.n() + 1L)
                .toList();
        for (Edge edge : graph.simpleEdges()) {
            neighbours.get(edge.from()).add(edge.to());
            neighbours.get(edge.to()).add(edge.from());
        }
        // Vertex 0 stands above all the roots.
        int[] father = new int[graph.n() + 1];
        int[] depth = new int[graph.n() + 1];
        List<Integer> order = new ArrayList<>();
        for (int root = 1, taken = 0; root <= graph.n(); root++) {
            if (depth[root] == 0) {
                depth[root] = 1;
                order.add(root);
            }
            for (; taken < order.size(); taken++) {
                int v = order.get(taken);
                neighbours.get(v).stream().sorted().filter(w -> depth[w] == 0).forEach(w -> {
                    father[w] = v;
                    depth[w] = depth[v] + 1;
                    order.add(w);
                });
            }
        }
        int[] leaves = new int[graph.n() + 1];
        for (int k = order.size() - 1; k >= 0; k--) {
            int v = order.get(k);
            leaves[v] = Math.max(1, leaves[v]);
            leaves[father[v]] += leaves[v];
        }
        int[] left = new int[graph.n() + 1];
        int[] used = new int[graph.n() + 1];
        for (int v : order) {
            left[v] = left[father[v]] + used[father[v]];
            used[father[v]] += leaves[v];
        }
        return graph.placed(v -> new Point((left[v] + leaves[v] / 2.0) * SPACING, depth[v] * SPACING));
    }

    /** Row after row, turning back at each end, so that consecutive vertices are neighbours. */
    static Graph snake(Graph graph) {
        int width = (int) Math.ceil(Math.sqrt(2.0 * graph.n()));
        return graph.placed(v -> {
            int row = (v - 1) / width;
            int column = (v - 1) % width;
            return new Point((row % 2 == 0 ? column : width - 1 - column) * SPACING, row * SPACING);
        });
    }

    /**
     * GraphStream's spring layout, which is the same every time.
     *
     * @param settling is shown the graph now and then on the way
     * @throws CancellationException if the thread is interrupted
     */
    public static Graph force(Graph graph, Consumer<Graph> settling) {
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
        return read(box, graph);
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
        return graph.placed(v -> {
            Point offset = offsets.get(v - 1);
            Point turned = Point.polar(offset.length() * SPACING / Math.max(usual, 1e-6), offset.angle() - axis);
            return new Point(Math.rint(turned.x()), Math.rint(turned.y()));
        });
    }
}
