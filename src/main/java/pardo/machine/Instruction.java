package pardo.machine;

/**
 * What the processors do in one step. It may act only through the batch, because the trace runs it again to show what
 * the step read.
 */
public interface Instruction {
    void execute(Batch batch);
}
