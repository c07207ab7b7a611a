package pardo.machine;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The writes of one step to one variable, held back until every processor has read. */
final class PendingWrites {
    private static final int OVERRULED = -1;
    private static final int BYTES_PER_WRITE = 16;

    private final Ledger ledger;
    private int[] addresses = new int[Batch.WIDTH];
    private int[] processors = new int[Batch.WIDTH];
    private long[] values = new long[Batch.WIDTH];
    private int count;
    /** While the addresses only rise, no two writes can meet, and the stamps are not needed. */
    private boolean rising;

    private Variable variable;

    PendingWrites(Ledger ledger, Variable variable) {
        this.ledger = ledger;
        this.variable = variable;
        this.rising = true;
    }

    void reset(Variable target) {
        variable = target;
        count = 0;
        rising = true;
    }

    Variable variable() {
        return variable;
    }

    void add(Batch batch, long[] at, long[] written) {
        int size = batch.size();
        if (count + size > addresses.length) {
            ledger.charge((long) BYTES_PER_WRITE * addresses.length);
            addresses = Arrays.copyOf(addresses, 2 * addresses.length);
            processors = Arrays.copyOf(processors, addresses.length);
            values = Arrays.copyOf(values, addresses.length);
        }
        int previous = count == 0 ? -1 : addresses[count - 1];
        int falls = 0;
        for (int lane = 0; lane < size; lane++) {
            int address = (int) at[lane];
            falls |= address - previous - 1;
            previous = address;
            addresses[count + lane] = address;
        }
        System.arraycopy(batch.numbersIn(batch.team()), 0, processors, count, size);
        System.arraycopy(written, 0, values, count, size);
        rising &= falls >= 0;
        count += size;
    }

    /** Leaves one write to each cell, as the model says, or throws the conflict. */
    void arbitrate(Model model, long phase, long chance) {
        if (rising) {
            return;
        }
        long[] stamps = ledger.stampsOf(variable);
        for (int write = 0; write < count; write++) {
            int address = addresses[write];
            int winner = write;
            if (stamps[address] >>> Integer.SIZE == phase) {
                int rival = (int) stamps[address];
                winner = beats(write, rival, model, chance) ? write : rival;
                addresses[winner == write ? rival : write] = OVERRULED;
            }
            stamps[address] = phase << Integer.SIZE | winner;
        }
    }

    private boolean beats(int write, int rival, Model model, long chance) {
        int mine = processors[write];
        int theirs = processors[rival];
        if (mine == theirs) {
            return true;
        }
        boolean agree = values[write] == values[rival];
        return switch (model) {
            case CRCW_PRIORITY -> mine < theirs;
            case CRCW_ARBITRARY -> Values.mix(chance, mine) < Values.mix(chance, theirs);
            case CRCW_COMMON, CREW, EREW, MESH, HYPERCUBE -> {
                if (agree && model == Model.CRCW_COMMON) {
                    yield false;
                }
                String rule = agree
                        ? "%s forbids that, even with equal values; any CRCW model allows it.".formatted(model)
                        : "They write %s and %s, which %s forbids; CRCW arbitrary and CRCW priority allow it."
                                .formatted(Values.text(values[rival]), Values.text(values[write]), model);
                throw Fault.conflict(theirs, mine, new Cell(variable, addresses[write]), "write", rule);
            }
        };
    }

    /** Stores the values, and notes the cells that change if there is a {@code delta}. */
    void commit(@Nullable Delta delta) {
        long[] cells = requireNonNull(variable.live);
        if (rising && count > 0 && addresses[count - 1] - addresses[0] == count - 1) {
            if (delta != null) {
                delta.addRun(addresses[0], cells, values, count);
            }
            System.arraycopy(values, 0, cells, addresses[0], count);
            return;
        }
        for (int write = 0; write < count; write++) {
            int address = addresses[write];
            if (address != OVERRULED) {
                if (delta != null && cells[address] != values[write]) {
                    delta.add(address, cells[address], values[write]);
                }
                cells[address] = values[write];
            }
        }
    }
}
