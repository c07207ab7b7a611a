package pardo.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The kinds of graph that can be made to order. */
public enum Family {
    WORST_CASE("Worst case for contraction"),
    PATH("Path"),
    CYCLE("Cycle"),
    STAR("Star"),
    TREE("Random tree"),
    GRID("Grid"),
    COMPLETE("Complete"),
    RANDOM("Random G(n, p)"),
    PETERSEN("Petersen"),
    CACTUS("Random cactus"),
    BLOCKS("Chain of blocks"),
    INTERVALS("Random intervals");

    private final String title;

    Family(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The name on the command line and in a program's header. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Optional<Family> named(String id) {
        return growing().stream().filter(family -> family.id().equals(id)).findFirst();
    }

    /** Those that come in every size. */
    public static List<Family> growing() {
        return Arrays.stream(values()).filter(family -> family != PETERSEN).toList();
    }

    public boolean isRandom() {
        return this == TREE || this == RANDOM || this == CACTUS || this == INTERVALS;
    }

    /**
     * A graph on n vertices, or for the worst case on the next power of two. One with no natural drawing has no
     * positions.
     *
     * @param p the chance of each edge in G(n, p)
     */
    public Graph make(int n, double p, long seed) {
        return switch (this) {
            case WORST_CASE -> Layouts.tree(Generators.worstCase(Integer.SIZE - Integer.numberOfLeadingZeros(n - 1)));
            case PATH -> Generators.path(n);
            case CYCLE -> Generators.cycle(n);
            case STAR -> Generators.star(n);
            case TREE -> Generators.tree(n, seed);
            case GRID -> Generators.grid(n);
            case COMPLETE -> Generators.complete(n);
            case RANDOM -> Generators.random(n, p, seed);
            case PETERSEN -> Generators.petersen();
            case CACTUS -> Generators.cactus(n, seed);
            case INTERVALS -> Generators.intervals(n, seed);
            case BLOCKS -> Generators.chainOfBlocks(n);
        };
    }
}
