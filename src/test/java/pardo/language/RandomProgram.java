package pardo.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A small program drawn at random, as a tree that can be written out as text or given to the {@link Reference}. */
record RandomProgram(List<Statement> statements) {
    /** Every array has the cells 0..CELLS-1. */
    static final int CELLS = 7;

    static final List<String> ARRAYS = List.of("A", "B", "C");

    sealed interface Term {}

    record Literal(long value) implements Term {}

    /** The index of a pardo or a reduction, or the counter of a loop. */
    record Index(String name) implements Term {}

    /** The subscript is taken modulo the array's length. */
    record Read(String array, Term subscript) implements Term {}

    record Binary(String operator, Term left, Term right) implements Term {}

    sealed interface Statement {}

    record Assign(List<Read> targets, List<Term> values) implements Statement {}

    /** Assigns the sum, the minimum or the maximum of {@code count} terms. */
    record Reduce(Read target, String operator, String index, int count, Term term) implements Statement {}

    record Pardo(String index, int count, List<Statement> body) implements Statement {}

    record If(Term test, List<Statement> then, List<Statement> otherwise) implements Statement {}

    record For(String counter, int count, List<Statement> body) implements Statement {}

    /** Halves a cell until it is 0. */
    record Halve(Read cell) implements Statement {}

    static RandomProgram draw(Random random) {
        Read own = new Read("A", new Index("i0"));
        Term start = new Binary("*", new Index("i0"), new Literal(1 + random.nextInt(30)));
        List<Statement> statements =
                new ArrayList<>(List.of(new Pardo("i0", CELLS, List.of(new Assign(List.of(own), List.of(start))))));
        statements.addAll(block(random, List.of(), 3));
        return new RandomProgram(statements);
    }

    private static List<Statement> block(Random random, List<String> indices, int depth) {
        return Stream.generate(() -> statement(random, indices, depth))
                .limit(1L + random.nextInt(3))
                .toList();
    }

    private static Statement statement(Random random, List<String> indices, int depth) {
        String fresh = "i" + (indices.size() + 1);
        List<String> more = Stream.concat(indices.stream(), Stream.of(fresh)).toList();
        return switch (random.nextInt(depth == 0 ? 4 : 9)) {
            case 0 -> new Assign(List.of(target(random, indices)), List.of(term(random, indices, 2)));
            case 1 ->
                new Assign(
                        List.of(new Read("A", subscript(random, indices)), new Read("B", subscript(random, indices))),
                        List.of(term(random, indices, 2), term(random, indices, 1)));
            case 2 ->
                new Reduce(
                        target(random, indices),
                        oneOf(random, List.of("sum", "min", "max")),
                        fresh,
                        1 + random.nextInt(6),
                        term(random, more, 1));
            case 3 ->
                new Halve(new Read(
                        oneOf(random, ARRAYS), indices.isEmpty() ? new Literal(2) : new Index(oneOf(random, indices))));
            case 4 ->
                new If(
                        new Binary("<", target(random, indices), term(random, indices, 1)),
                        block(random, indices, depth - 1),
                        random.nextBoolean() ? List.of() : block(random, indices, depth - 1));
            case 5 -> new For(fresh, random.nextInt(3), block(random, more, depth - 1));
            default -> new Pardo(fresh, random.nextInt(CELLS), block(random, more, depth - 1));
        };
    }

    private static Read target(Random random, List<String> indices) {
        return new Read(oneOf(random, ARRAYS), subscript(random, indices));
    }

    /** Mostly an index, so that many programs have no conflict. */
    private static Term subscript(Random random, List<String> indices) {
        return indices.isEmpty() || random.nextInt(5) == 0
                ? term(random, indices, 1)
                : new Index(indices.get(indices.size() - 1));
    }

    private static Term term(Random random, List<String> indices, int depth) {
        return switch (random.nextInt(depth == 0 ? 2 : 5)) {
            case 0 -> new Literal(random.nextInt(20));
            case 1 -> indices.isEmpty() ? new Literal(3) : new Index(oneOf(random, indices));
            case 2 ->
                new Binary(
                        oneOf(random, List.of("+", "-", "*", "<", "=")),
                        term(random, indices, depth - 1),
                        term(random, indices, depth - 1));
            default -> new Read(oneOf(random, ARRAYS), term(random, indices, depth - 1));
        };
    }

    private static String oneOf(Random random, List<String> words) {
        return words.get(random.nextInt(words.size()));
    }

    String text() {
        return "shared A[0..%1$d], B[0..%1$d], C[0..%1$d]\noutput A, B, C\n".formatted(CELLS - 1) + text(statements);
    }

    private static String text(List<Statement> block) {
        return block.stream().map(statement -> text(statement) + "\n").collect(Collectors.joining());
    }

    private static String text(Statement statement) {
        if (statement instanceof Assign s) {
            return listed(s.targets()) + " := " + listed(s.values());
        } else if (statement instanceof Reduce s) {
            return "%s := %s(%s for %s in 1..%d) mod 101"
                    .formatted(text(s.target()), s.operator(), text(s.term()), s.index(), s.count());
        } else if (statement instanceof Pardo s) {
            return "for all %s in 1..%d pardo\n%sdopar".formatted(s.index(), s.count(), text(s.body()));
        } else if (statement instanceof For s) {
            return "for %s := 1 to %d do\n%sod".formatted(s.counter(), s.count(), text(s.body()));
        } else if (statement instanceof If s) {
            return "if %s then\n%s%sfi"
                    .formatted(
                            text(s.test()),
                            text(s.then()),
                            s.otherwise().isEmpty() ? "" : "else\n" + text(s.otherwise()));
        }
        return "while 0 < %1$s do %1$s := %1$s div 2 od".formatted(text(((Halve) statement).cell()));
    }

    private static String listed(List<? extends Term> terms) {
        return terms.stream().map(RandomProgram::text).collect(Collectors.joining(", "));
    }

    private static String text(Term term) {
        if (term instanceof Read read) {
            return read.array() + "[" + text(read.subscript()) + " mod " + CELLS + "]";
        } else if (term instanceof Binary binary) {
            return "((" + text(binary.left()) + " " + binary.operator() + " " + text(binary.right()) + ") mod 101)";
        }
        return term instanceof Index index ? index.name() : Long.toString(((Literal) term).value());
    }
}
