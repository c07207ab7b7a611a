package pardo.language;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pardo.machine.Network;
import pardo.machine.Step;
import pardo.machine.Trace;
import pardo.machine.Values;
import pardo.picture.Figure;
import pardo.picture.Mark;
import pardo.picture.Role;

/** Makes the figure of a network: the values that cross its links in a moment's last step that moves any. */
final class Traffic {
    private static final int LOOK_BACK = 6;
    /** The nodes that are drawn: the corner of a mesh with this side, or a subcube of this many dimensions. */
    private static final int SIDE = 12;

    private static final int DIMENSIONS = 4;

    private Traffic() {}

    static Figure of(Moment moment, Network network) {
        Trace trace = moment.execution().trace();
        Map<List<Long>, Mark> moves = new LinkedHashMap<>();
        int first = Math.max(moment.focus().from(), moment.focus().to() - LOOK_BACK) + 1;
        for (int step = moment.focus().to(); step >= first && moves.isEmpty() && trace.has(step); step--) {
            Step record = trace.step(step);
            moment.replay().accesses(step, record.active(), (processor, isWrite, variable, address, value) -> {
                long here = network.nodeOf(record.team(), processor);
                long there = network.nodeOf(variable, address);
                if (here != there
                        && (network == Network.HYPERCUBE
                                || Math.max(Network.row(here), Network.column(here)) <= SIDE)) {
                    List<Long> link = isWrite ? List.of(here, there) : List.of(there, here);
                    moves.computeIfAbsent(
                            link,
                            key -> Mark.of(
                                    key.get(0),
                                    key.get(1),
                                    Values.text(value).replace("inf", "∞").replace("none", "·"),
                                    isWrite ? 1 : 0));
                }
            });
        }
        String name = "traffic " + moment.focus().to();
        return network == Network.MESH
                ? mesh(name, moves.values(), moment.execution().input().n())
                : cube(name, moves.values());
    }

    private static Figure mesh(String name, Collection<Mark> moves, int n) {
        int side = Math.max(2, Math.min(SIDE, n));
        LongUnaryOperator place = node -> (Network.row(node) - 1) * side + Network.column(node) - 1;
        LongPredicate drawn = node -> Math.min(Network.row(node), Network.column(node)) >= 1
                && Math.max(Network.row(node), Network.column(node)) <= side;
        Stream<Mark> nodes = IntStream.range(0, side * side).mapToObj(k -> Mark.of(k, k, "", Mark.PLAIN));
        Stream<Mark> kept = moves.stream()
                .filter(move -> drawn.test(move.a()) && drawn.test(move.b()))
                .map(move ->
                        Mark.of(place.applyAsLong(move.a()), place.applyAsLong(move.b()), move.text(), move.colour()));
        return new Figure(
                name,
                Role.MESH,
                "The mesh of processors" + (n > side ? ": a corner" : ""),
                Figure.INPUT,
                Stream.concat(nodes, kept).toList(),
                false);
    }

    /** Takes the dimensions that are in use first, round the first value that moves. */
    private static Figure cube(String name, Collection<Mark> moves) {
        long used = moves.stream()
                .mapToLong(move -> move.a() ^ move.b())
                .filter(link -> Long.bitCount(link) == 1)
                .reduce(0, (a, b) -> a | b);
        int[] bits = IntStream.concat(
                        IntStream.range(0, Long.SIZE).filter(bit -> (used >> bit & 1) == 1),
                        IntStream.range(0, DIMENSIONS))
                .distinct()
                .limit(DIMENSIONS)
                .sorted()
                .toArray();
        long free = Arrays.stream(bits).mapToLong(bit -> 1L << bit).sum();
        long base = moves.stream().findFirst().map(move -> move.a() & ~free).orElse(0L);
        List<Long> nodes = IntStream.range(0, 1 << DIMENSIONS)
                .mapToObj(k -> base
                        | IntStream.range(0, DIMENSIONS)
                                .mapToLong(d -> (long) (k >> d & 1) << bits[d])
                                .sum())
                .toList();
        Stream<Mark> kept = moves.stream()
                .filter(move -> (move.a() & ~free) == base && (move.b() & ~free) == base)
                .map(move -> Mark.of(nodes.indexOf(move.a()), nodes.indexOf(move.b()), move.text(), move.colour()));
        Stream<Mark> named = IntStream.range(0, nodes.size())
                .mapToObj(k -> Mark.of(k, k, nodes.get(k).toString(), Mark.PLAIN));
        return new Figure(
                name,
                Role.CUBE,
                "16 nodes of the hypercube",
                Figure.INPUT,
                Stream.concat(named, kept).toList(),
                false);
    }
}
