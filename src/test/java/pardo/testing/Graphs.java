package pardo.testing;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import pardo.graph.Edge;
import pardo.graph.Graph;

/** Graphs for tests, and their copies for the JGraphT oracle. */
public final class Graphs {
    private Graphs() {}

    /** A graph on 1..n from edges such as {@code "1-2 2>3"}, where {@code >} makes an arc. */
    public static Graph of(int n, String edges) {
        return Graph.numbered(
                n,
                Pattern.compile("(\\d+)([->])(\\d+)")
                        .matcher(edges)
                        .results()
                        .map(edge -> Edge.between(Integer.parseInt(edge.group(1)), Integer.parseInt(edge.group(3)))
                                .withDirected(edge.group(2).equals(">")))
                        .toList());
    }

    private static List<Edge> pairs(int n) {
        return IntStream.rangeClosed(1, n)
                .boxed()
                .flatMap(u -> IntStream.range(1, u).mapToObj(v -> Edge.between(v, u)))
                .toList();
    }

    /** Every labelled graph of 0 to {@code most} vertices. */
    public static Stream<Graph> allUpTo(int most) {
        return IntStream.rangeClosed(0, most).boxed().flatMap(n -> {
            List<Edge> pairs = pairs(n);
            return IntStream.range(0, 1 << pairs.size())
                    .mapToObj(chosen -> Graph.numbered(
                            n,
                            IntStream.range(0, pairs.size())
                                    .filter(k -> (chosen >> k & 1) == 1)
                                    .mapToObj(pairs::get)
                                    .toList()));
        });
    }

    /** Seeded graphs of 2 to {@code most} vertices, from scattered forests to dense ones. */
    public static Stream<Graph> random(long seed, int count, int most) {
        Random random = new Random(seed);
        return Stream.generate(() -> {
                    int n = 2 + random.nextInt(most - 1);
                    double degree = List.of(0.8, 1.5, 2.2, 3.0, 5.0, n / 2.0).get(random.nextInt(6));
                    return Graph.numbered(
                            n,
                            pairs(n).stream()
                                    .filter(pair -> random.nextDouble() * n < degree)
                                    .toList());
                })
                .limit(count);
    }

    /** What a program on any graph is checked on: all of up to 5 vertices, and random ones of up to 60. */
    public static Stream<Graph> smallAndRandom(long seed) {
        return Stream.concat(allUpTo(5), random(seed, 60, 60));
    }

    public static SimpleGraph<Integer, DefaultEdge> oracle(Graph graph) {
        SimpleGraph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
        graph.numbers().forEach(copy::addVertex);
        graph.simpleEdges().forEach(edge -> copy.addEdge(edge.from(), edge.to()));
        return copy;
    }
}
