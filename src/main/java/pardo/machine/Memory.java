package pardo.machine;

/** The memory at one moment. */
public interface Memory {
    /** A variable's cells by address. The array is on loan: do not change it, and do not keep it. */
    long[] cells(Variable variable);

    default long get(Cell cell) {
        return cells(cell.variable())[cell.address()];
    }
}
