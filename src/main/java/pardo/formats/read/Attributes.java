package pardo.formats.read;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pardo.graph.Edge;
import pardo.graph.Interval;
import pardo.graph.Point;
import pardo.io.Decimals;
import pardo.io.FormatException;

/** The named values of a vertex or an edge, and what the names mean in the various tools that write them. */
final class Attributes {
    private static final double FARTHEST = 1e12;
    private static final Set<String> USED = Set.of(
            "id",
            "source",
            "target",
            "directed",
            "type",
            "dir",
            "label",
            "name",
            "x",
            "y",
            "pos",
            "longitude",
            "latitude",
            "cost",
            "weight",
            "value",
            "candidate",
            "left",
            "right");
    private static final Set<String> MISSING = Set.of("", "nan", "na", "n/a", "null", "none");

    private final Map<String, String> values = new HashMap<>();

    /** Names are taken in any case, and those that mean nothing here are not kept. */
    Attributes put(String name, @Nullable String value) {
        String key = name.toLowerCase(Locale.ROOT);
        if (value != null && USED.contains(key)) {
            values.put(key, value);
        }
        return this;
    }

    Attributes putAll(Attributes others) {
        values.putAll(others.values);
        return this;
    }

    Optional<String> get(String name) {
        return Optional.ofNullable(values.get(name));
    }

    static boolean isYes(String text) {
        return Set.of("true", "1", "yes", "y", "directed").contains(text.strip().toLowerCase(Locale.ROOT));
    }

    static boolean isMissing(String text) {
        return text.length() <= 4 && MISSING.contains(text.strip().toLowerCase(Locale.ROOT));
    }

    private @Nullable BigDecimal amount(String name, Supplier<Line> where) throws FormatException {
        String text = values.getOrDefault(name, "");
        Optional<BigDecimal> amount = Decimals.parse(text);
        return amount.isPresent() || isMissing(text)
                ? amount.orElse(null)
                : where.get().decimal(text, name);
    }

    private Optional<Point> point(Optional<String> x, Optional<String> y, boolean upwards) {
        return x.flatMap(Decimals::parse)
                .flatMap(across -> y.flatMap(Decimals::parse)
                        .map(down -> new Point(across.doubleValue(), (upwards ? down.negate() : down).doubleValue())))
                .filter(point -> point.length() < FARTHEST);
    }

    /** Gives a vertex what is said here, and leaves the rest. {@code upwards} is whether the format's y grows upwards. */
    void describe(int vertex, GraphBuilder graph, boolean upwards, Supplier<Line> where) throws FormatException {
        BigDecimal cost = amount("cost", where);
        String[] pos = values.getOrDefault("pos", "").replace("!", "").split(",", 4);
        Optional<Point> position = point(get("x"), get("y"), upwards)
                .or(() -> pos.length < 2 ? Optional.empty() : point(Optional.of(pos[0]), Optional.of(pos[1]), upwards))
                .or(() -> point(get("longitude"), get("latitude"), true));
        Optional<BigDecimal> left = get("left").flatMap(Decimals::parse);
        Optional<BigDecimal> right = get("right").flatMap(Decimals::parse);
        if (left.isPresent() && right.isPresent()) {
            Interval interval = IntervalReader.interval(left.get(), right.get(), where);
            graph.change(vertex, was -> was.withInterval(interval));
        }
        graph.change(
                vertex,
                was -> was.withLabel(get("label").or(() -> get("name")).orElse(was.label()))
                        .at(position.orElse(was.position()))
                        .withCost(cost == null ? was.cost() : cost));
    }

    /** Where there is no weight, a value or a label that is a number serves as one. */
    Edge edge(int from, int to, boolean directed, Supplier<Line> where) throws FormatException {
        BigDecimal weight = amount("weight", where);
        if (weight == null) {
            weight = Stream.of("value", "cost", "label")
                    .flatMap(name -> get(name).flatMap(Decimals::parse).stream())
                    .findFirst()
                    .orElse(null);
        }
        return new Edge(
                from,
                to,
                directed,
                weight,
                get("candidate").filter(Attributes::isYes).isPresent());
    }
}
