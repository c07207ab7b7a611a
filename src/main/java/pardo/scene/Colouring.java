package pardo.scene;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pardo.picture.Figure;
import pardo.picture.Mark;
import pardo.picture.Role;

/** Gives the numbers that a program colours by, such as the names of its groups, each a colour that no other one in the picture has. */
final class Colouring {
    /** How many colours the series has that were chosen to be told apart. */
    private static final int BEST = 8;

    private Colouring() {}

    private static long numberOf(Figure figure, Mark mark) {
        return figure.role().isNetwork()
                ? Mark.PLAIN
                : mark.colour() == Mark.PLAIN && figure.role() == Role.GROUPS ? mark.b() : mark.colour();
    }

    /** The numbers 1 to 8 keep their colours. Another takes the one that it comes to when counted round, or the next that is free. */
    static List<Figure> distinct(List<Figure> figures) {
        List<Long> numbers = figures.stream()
                .flatMap(figure -> figure.marks().stream().map(mark -> numberOf(figure, mark)))
                .filter(number -> number != Mark.PLAIN)
                .distinct()
                .sorted(Comparator.comparing((Long number) -> number < 1 || number > BEST)
                        .thenComparing(number -> number))
                .toList();
        Map<Long, Long> colours = new HashMap<>();
        BitSet taken = new BitSet();
        for (long number : numbers) {
            int wanted = Math.floorMod(number - 1, BEST);
            int colour = IntStream.range(0, BEST)
                    .map(k -> (wanted + k) % BEST)
                    .filter(k -> !taken.get(k))
                    .findFirst()
                    .orElse(taken.length());
            taken.set(colour);
            colours.put(number, colour + 1L);
        }
        return figures.stream()
                .map(figure -> new Figure(
                        figure.name(),
                        figure.role(),
                        figure.legend(),
                        figure.on(),
                        figure.marks().stream()
                                .map(mark ->
                                        mark.withColour(colours.getOrDefault(numberOf(figure, mark), mark.colour())))
                                .toList(),
                        figure.tooLarge()))
                .toList();
    }
}
