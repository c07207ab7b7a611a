package pardo.scene.painters;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pardo.graph.Box;
import pardo.graph.Edge;
import pardo.graph.Graph;
import pardo.graph.Layouts;
import pardo.graph.Point;
import pardo.picture.Figure;
import pardo.picture.Mark;
import pardo.scene.Camera;
import pardo.scene.Look;
import pardo.scene.shapes.Viewport;

/**
 * The nodes of one graph in the scene: the input, or one that a program derives from it.
 *
 * @param name the derived graph's figure, or {@link Figure#INPUT}
 * @param members for each node, the vertices of the input that it stands for
 */
record Panel(
        String name,
        Viewport viewport,
        Map<Long, Point> places,
        Map<Long, Mark> nodes,
        Map<Long, List<Integer>> members) {
    private static final int MOST_SPREAD = 150;
    private static final int SPREAD_ROUNDS = 30;

    static Panel ofInput(Graph graph, Viewport viewport) {
        Panel panel = empty(Figure.INPUT, viewport);
        for (int v = 1; v <= graph.n(); v++) {
            panel.places.put((long) v, viewport.toScreen(graph.position(v)));
            panel.members.put((long) v, List.of(v));
        }
        return panel;
    }

    private static Panel empty(String name, Viewport viewport) {
        return new Panel(name, viewport, new LinkedHashMap<>(), new HashMap<>(), new HashMap<>());
    }

    /** Each node goes to the centre of the host's nodes that it stands for. */
    static Panel derived(Figure figure, Panel host, Viewport viewport) {
        Panel panel = empty(figure.name(), viewport);
        Map<Long, List<Point>> points = new TreeMap<>();
        for (Mark mark : figure.marks()) {
            Point place = host.places.get(mark.b());
            if (place != null) {
                points.computeIfAbsent(mark.a(), node -> new ArrayList<>())
                        .add(viewport.toScreen(host.viewport.toGraph(place)));
                panel.members
                        .computeIfAbsent(mark.a(), node -> new ArrayList<>())
                        .addAll(host.members.getOrDefault(mark.b(), List.of()));
                panel.nodes.putIfAbsent(mark.a(), mark);
            }
        }
        points.forEach((node, own) -> panel.places.put(node, Point.centreOf(own)));
        panel.spread();
        return panel;
    }

    static Panel tree(Figure figure, Box box, Look look) {
        Map<Long, Mark> nodes = new LinkedHashMap<>();
        figure.marks().stream()
                .sorted(Comparator.comparing((Mark mark) -> mark.a() != mark.b())
                        .thenComparingLong(Mark::a))
                .forEach(mark -> nodes.putIfAbsent(mark.a(), mark));
        List<Long> ids = List.copyOf(nodes.keySet());
        Map<Long, Integer> numbers =
                IntStream.range(0, ids.size()).boxed().collect(Collectors.toMap(ids::get, k -> k + 1));
        Graph laid = Layouts.tree(Graph.numbered(
                ids.size(),
                nodes.values().stream()
                        .filter(mark -> mark.a() != mark.b() && numbers.containsKey(mark.b()))
                        .map(mark -> Edge.between(numbers.getOrDefault(mark.a(), 0), numbers.getOrDefault(mark.b(), 0)))
                        .toList()));
        Panel panel = empty(
                figure.name(),
                new Camera(Camera.fitting(laid).window(), 1.6 * Layouts.SPACING).into(box, look.magnify()));
        numbers.forEach((id, number) -> panel.places.put(id, panel.viewport.toScreen(laid.position(number))));
        panel.nodes.putAll(nodes);
        return panel;
    }

    /** Centres can coincide, so nodes that are too close are pushed apart. */
    private void spread() {
        List<Long> ids = List.copyOf(places.keySet());
        double least = 3.6 * viewport.radius();
        for (int round = 0; round < SPREAD_ROUNDS && ids.size() <= MOST_SPREAD; round++) {
            for (int i = 0; i < ids.size(); i++) {
                for (int j = 0; j < i; j++) {
                    Point gap = at(ids.get(i)).minus(at(ids.get(j)));
                    if (gap.length() < least) {
                        Point push = gap.plus(Point.polar(0.5, i + j)).unit().times((least - gap.length()) / 2);
                        places.put(ids.get(i), at(ids.get(i)).plus(push));
                        places.put(ids.get(j), at(ids.get(j)).minus(push));
                    }
                }
            }
        }
    }

    boolean isInput() {
        return name.equals(Figure.INPUT);
    }

    boolean has(long node) {
        return places.containsKey(node);
    }

    Point at(long node) {
        return requireNonNull(places.get(node));
    }

    double radius() {
        return viewport.radius();
    }

    /** Whether a node is in this panel's part of the scene; after zooming in, many are not. */
    boolean shows(long node) {
        return has(node) && viewport.panel().inset(-radius(), -radius()).contains(at(node));
    }

    /** A key for a shape, which no other panel uses. */
    String key(Object... parts) {
        return Stream.of(parts).map(String::valueOf).collect(joining(" ", name + ":", ""));
    }
}
