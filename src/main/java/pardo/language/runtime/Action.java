package pardo.language.runtime;

import pardo.machine.Batch;
import pardo.machine.Instruction;

/**
 * An operation in its context, as the machine records it.
 *
 * @param level how deep the gap before this step lies: twice the folded calls that span it, plus one inside a line
 */
public record Action(Operation.Effect effect, Context context, int level, boolean inReduction) implements Instruction {
    @Override
    public void execute(Batch batch) {
        effect.execute(context.frame(), batch);
    }
}
