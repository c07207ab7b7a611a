package pardo.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import pardo.language.RandomProgram.Assign;
import pardo.language.RandomProgram.Binary;
import pardo.language.RandomProgram.For;
import pardo.language.RandomProgram.Halve;
import pardo.language.RandomProgram.If;
import pardo.language.RandomProgram.Index;
import pardo.language.RandomProgram.Literal;
import pardo.language.RandomProgram.Pardo;
import pardo.language.RandomProgram.Read;
import pardo.language.RandomProgram.Reduce;
import pardo.language.RandomProgram.Term;
import pardo.machine.Model;

/** The rules of docs/machine.md in their plainest form: one processor at a time, with maps for everything. */
final class Reference {
    private record Address(String array, long index) {}

    /** A processor of the current team: its indices, and whether it is masked. */
    private record Processor(Map<String, Long> indices, boolean active) {
        Processor with(String index, long value) {
            Map<String, Long> more = new HashMap<>(indices);
            more.put(index, value);
            return new Processor(more, active);
        }
    }

    private static final class Conflict extends Exception {
        private static final long serialVersionUID = 1;
    }

    int steps;
    long work;
    boolean conflicted;

    private final Model model;
    private final Map<Address, Long> memory = new HashMap<>();
    private final Map<Address, Processor> readers = new HashMap<>();
    private final Map<Address, Long> writes = new HashMap<>();

    Reference(RandomProgram program, Model model) {
        this.model = model;
        try {
            run(program.statements(), List.of(new Processor(Map.of(), true)));
        } catch (Conflict conflict) {
            conflicted = true;
        }
    }

    List<Long> cells(String array) {
        return LongStream.range(0, RandomProgram.CELLS)
                .mapToObj(k -> memory.getOrDefault(new Address(array, k), 0L))
                .toList();
    }

    private void run(List<RandomProgram.Statement> block, List<Processor> team) throws Conflict {
        for (RandomProgram.Statement statement : block) {
            if (!active(team).isEmpty()) {
                run(statement, team);
            }
        }
    }

    private void run(RandomProgram.Statement statement, List<Processor> team) throws Conflict {
        if (statement instanceof Assign s) {
            for (Processor processor : active(team)) {
                for (int k = 0; k < s.targets().size(); k++) {
                    write(
                            address(s.targets().get(k), processor),
                            value(s.values().get(k), processor));
                }
            }
            endStep(team.size());
        } else if (statement instanceof Reduce s) {
            reduce(s, team);
        } else if (statement instanceof Pardo s) {
            run(s.body(), spawn(team, s.index(), s.count()));
        } else if (statement instanceof For s) {
            for (int round = 1; round <= s.count(); round++) {
                long counter = round;
                run(
                        s.body(),
                        team.stream()
                                .map(each -> each.with(s.counter(), counter))
                                .toList());
            }
        } else if (statement instanceof If s) {
            List<Processor> passed = test(s.test(), team);
            run(s.then(), passed);
            run(
                    s.otherwise(),
                    IntStream.range(0, team.size())
                            .mapToObj(k -> new Processor(
                                    team.get(k).indices(),
                                    team.get(k).active() && !passed.get(k).active()))
                            .toList());
        } else {
            Read cell = ((Halve) statement).cell();
            Term positive = new Binary("<", new Literal(0), cell);
            for (List<Processor> left = test(positive, team); !active(left).isEmpty(); left = test(positive, left)) {
                run(new Assign(List.of(cell), List.of(new Binary("div", cell, new Literal(2)))), left);
            }
        }
    }

    private void reduce(Reduce s, List<Processor> team) throws Conflict {
        List<Processor> owners = active(team);
        List<Long> terms = new ArrayList<>();
        for (Processor loader : spawn(team, s.index(), s.count())) {
            terms.add(value(s.term(), loader));
        }
        endStep(terms.size());
        for (int left = s.count(); left > 1; left -= left / 2) {
            endStep(owners.size() * (left / 2));
        }
        for (int k = 0; k < owners.size(); k++) {
            LongSummaryStatistics all = terms.subList(k * s.count(), (k + 1) * s.count()).stream()
                    .mapToLong(term -> term)
                    .summaryStatistics();
            long result = Map.of("sum", all.getSum(), "min", all.getMin(), "max", all.getMax())
                    .get(s.operator());
            write(address(s.target(), owners.get(k)), result % 101);
        }
        endStep(team.size());
    }

    private static List<Processor> active(List<Processor> team) {
        return team.stream().filter(Processor::active).toList();
    }

    private static List<Processor> spawn(List<Processor> team, String index, int count) {
        return active(team).stream()
                .flatMap(parent -> LongStream.rangeClosed(1, count).mapToObj(k -> parent.with(index, k)))
                .toList();
    }

    private List<Processor> test(Term test, List<Processor> team) throws Conflict {
        List<Processor> passed = new ArrayList<>();
        for (Processor processor : team) {
            passed.add(new Processor(processor.indices(), processor.active() && value(test, processor) != 0));
        }
        endStep(team.size());
        return passed;
    }

    private Address address(Read cell, Processor processor) throws Conflict {
        return new Address(cell.array(), Math.floorMod(value(cell.subscript(), processor), RandomProgram.CELLS));
    }

    private long value(Term term, Processor processor) throws Conflict {
        if (term instanceof Read read) {
            Address address = address(read, processor);
            if (!readers.computeIfAbsent(address, key -> processor).equals(processor) && model == Model.EREW) {
                throw new Conflict();
            }
            return memory.getOrDefault(address, 0L);
        } else if (term instanceof Binary binary) {
            long left = value(binary.left(), processor);
            long right = value(binary.right(), processor);
            long result = switch (binary.operator()) {
                case "+" -> left + right;
                case "-" -> left - right;
                case "*" -> left * right;
                case "div" -> left / right;
                case "<" -> left < right ? 1 : 0;
                default -> left == right ? 1 : 0;
            };
            return binary.operator().equals("div") ? result : Math.floorMod(result, 101);
        }
        return term instanceof Index index ? processor.indices().get(index.name()) : ((Literal) term).value();
    }

    /** Processors come in order, so keeping the first value is the priority rule. */
    private void write(Address address, long value) throws Conflict {
        Long earlier = writes.putIfAbsent(address, value);
        if (earlier != null && model != Model.CRCW_PRIORITY && (model != Model.CRCW_COMMON || earlier != value)) {
            throw new Conflict();
        }
    }

    private void endStep(int processors) {
        memory.putAll(writes);
        writes.clear();
        readers.clear();
        steps++;
        work += processors;
    }
}
