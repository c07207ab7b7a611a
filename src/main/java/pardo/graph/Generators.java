package pardo.graph;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.graphstream.algorithm.generator.BarabasiAlbertGenerator;
import org.graphstream.algorithm.generator.FullGenerator;
import org.graphstream.algorithm.generator.Generator;
import org.graphstream.algorithm.generator.GridGenerator;
import org.graphstream.algorithm.generator.PetersenGraphGenerator;
import org.graphstream.stream.SinkAdapter;

/** Families of graphs. */
public final class Generators {
    private Generators() {}

    /** The first n vertices that one of GraphStream's generators makes, numbered in that order. */
    private static Graph firstOf(int n, Generator generator) {
        Map<String, Integer> numbers = new HashMap<>();
        List<Edge> edges = new ArrayList<>();
        generator.addSink(new SinkAdapter() {
            @Override
            public void nodeAdded(String source, long time, String id) {
                numbers.put(id, numbers.size() + 1);
            }

            @Override
            public void edgeAdded(String source, long time, String id, String from, String to, boolean directed) {
                edges.add(Edge.between(numbers.getOrDefault(from, 0), numbers.getOrDefault(to, 0)));
            }
        });
        generator.begin();
        for (boolean more = true; more && numbers.size() < n; ) {
            more = generator.nextEvents();
        }
        return Graph.numbered(numbers.size(), edges)
                .keeping(IntStream.rangeClosed(1, Math.min(n, numbers.size()))
                        .boxed()
                        .toList());
    }

    /** GraphStream's chain has every edge twice. */
    static Graph path(int n) {
        return Layouts.snake(Graph.numbered(
                n, IntStream.range(1, n).mapToObj(v -> Edge.between(v, v + 1)).toList()));
    }

    static Graph cycle(int n) {
        return Layouts.circle(n < 3 ? path(n) : Edits.addEdge(path(n), 1, n));
    }

    static Graph star(int n) {
        Graph star = Graph.numbered(
                n, IntStream.rangeClosed(2, n).mapToObj(v -> Edge.between(1, v)).toList());
        Graph rim = Layouts.circle(Graph.numbered(n - 1, List.of()));
        return star.placed(v -> v == 1 ? Point.ORIGIN : rim.position(v - 1));
    }

    static Graph tree(int n, long seed) {
        BarabasiAlbertGenerator generator = new BarabasiAlbertGenerator(1);
        generator.setRandomSeed(seed);
        return Layouts.tree(firstOf(n, generator));
    }

    /** A square that grows a row and a column at a time, so its last ones may be incomplete. */
    static Graph grid(int n) {
        Map<String, Point> places = new LinkedHashMap<>();
        GridGenerator generator = new GridGenerator(false, false, true);
        generator.addSink(new SinkAdapter() {
            @Override
            public void nodeAttributeAdded(String source, long time, String id, String name, Object value) {
                if (name.equals("xy") && value instanceof Object[] xy) {
                    places.put(
                            id,
                            new Point(((Number) xy[0]).doubleValue(), ((Number) xy[1]).doubleValue())
                                    .times(Layouts.SPACING));
                }
            }
        });
        Graph grid = firstOf(n, generator);
        List<Point> inOrder = List.copyOf(places.values());
        return grid.placed(v -> inOrder.get(v - 1));
    }

    static Graph complete(int n) {
        return Layouts.circle(firstOf(n, new FullGenerator()));
    }

    /** G(n, p). GraphStream's random generator fixes the average degree instead. */
    static Graph random(int n, double p, long seed) {
        Random random = new Random(seed);
        return Graph.numbered(
                n,
                IntStream.rangeClosed(1, n)
                        .boxed()
                        .flatMap(v -> IntStream.range(1, v)
                                .filter(u -> random.nextDouble() < p)
                                .mapToObj(u -> Edge.between(u, v)))
                        .toList());
    }

    static Graph petersen() {
        return firstOf(10, new PetersenGraphGenerator())
                .placed(v -> Point.polar(Layouts.SPACING * (v <= 5 ? 2 : 1), 2 * Math.PI * (v - 1) / 5 - Math.PI / 2));
    }

    /** Cycles of up to five vertices, and single edges, each hung on an earlier vertex. */
    static Graph cactus(int n, long seed) {
        Random random = new Random(seed);
        List<Edge> edges = new ArrayList<>();
        for (int made = 1; made < n; ) {
            int stem = 1 + random.nextInt(made);
            int added = Math.min(n - made, 1 + random.nextInt(4));
            for (int k = 0; k < added; k++, made++) {
                edges.add(Edge.between(k == 0 ? stem : made, made + 1));
            }
            if (added > 1) {
                edges.add(Edge.between(stem, made));
            }
        }
        return Graph.numbered(n, edges);
    }

    /** Intervals of up to 8 units on a line of 2n. */
    static Graph intervals(int n, long seed) {
        Random random = new Random(seed);
        Graph bare = Graph.numbered(n, List.of());
        return Ruler.arranged(bare.withVertices(v -> {
            long left = random.nextInt(2 * n);
            return bare.vertex(v)
                    .withInterval(
                            new Interval(BigDecimal.valueOf(left), BigDecimal.valueOf(left + 2 + random.nextInt(7))));
        }));
    }

    /** Diamonds joined tip to tip. */
    static Graph chainOfBlocks(int n) {
        List<Edge> edges = new ArrayList<>();
        for (int tip = 1; tip < n; tip += 3) {
            edges.addAll(List.of(
                    Edge.between(tip, tip + 1),
                    Edge.between(tip, tip + 2),
                    Edge.between(tip + 1, tip + 3),
                    Edge.between(tip + 2, tip + 3)));
        }
        edges.removeIf(edge -> edge.to() > n);
        return Graph.numbered(n, edges).placed(v -> {
            int column = (v - 1) / 3 * 2 + (v % 3 == 1 ? 0 : 1);
            return new Point(column, v % 3 == 1 ? 0 : v % 3 == 2 ? -1 : 1).times(0.8 * Layouts.SPACING);
        });
    }

    /**
     * The graph of Atallah's Theorem 9: a new vertex joined to all the others, and every cost -1. The cheapest
     * orientation of it has a largest independent set of the given graph for its sinks.
     */
    public static Graph theorem9(Graph graph) {
        Box box = Box.around(graph.positions());
        double gap = Math.max(Layouts.SPACING, box.height() / 2);
        Graph larger =
                Edits.addVertex(graph, new Point(box.right() + gap, box.centre().y() + gap / 7));
        List<Edge> edges = new ArrayList<>(graph.simpleEdges().stream()
                .filter(edge -> !edge.candidate())
                .map(edge -> Edge.between(edge.from(), edge.to()))
                .toList());
        graph.numbers().forEach(v -> edges.add(Edge.between(v, larger.n())));
        return larger.withEdges(edges).withVertices(v -> larger.vertex(v).withCost(BigDecimal.ONE.negate()));
    }

    /**
     * The worst case for contraction, on 2^k vertices: every iteration only halves the supervertices. Each doubling adds
     * m to every number and joins i to m + i.
     */
    public static Graph worstCase(int k) {
        List<Edge> edges = new ArrayList<>();
        for (int m = 1; m < 1 << k; m *= 2) {
            int shift = m;
            edges.replaceAll(edge -> edge.joining(edge.from() + shift, edge.to() + shift));
            IntStream.rangeClosed(1, m).forEach(i -> edges.add(Edge.between(i, shift + i)));
        }
        return Graph.numbered(1 << k, edges);
    }
}
