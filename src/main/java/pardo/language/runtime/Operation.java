package pardo.language.runtime;

import java.util.List;
import pardo.language.syntax.Location;
import pardo.machine.Batch;
import pardo.machine.Variable;

/**
 * What one machine step does, apart from the frame that it does it in.
 *
 * @param reductions those in its expressions, which take their own steps first
 * @param leadsIn whether it only prepares the next line, as the head of a loop does, so that stepping does not stop
 */
public record Operation(Location location, List<Reduction> reductions, boolean leadsIn, Effect effect) {
    /** The work of a batch of processors. */
    public interface Effect {
        void execute(Frame frame, Batch batch);
    }

    /** Evaluates all the values, and only then writes them, so {@code a, b := b, a} swaps. */
    public static Effect assign(List<Place> places, List<Expr> values) {
        return (frame, batch) -> {
            long[] results = batch.borrow();
            long[] addresses = batch.borrow();
            for (int k = 0; k < places.size(); k++) {
                Variable variable = places.get(k).variable(frame);
                values.get(k).eval(frame, batch, results);
                places.get(k).locate(variable, frame, batch, addresses);
                batch.write(variable, addresses, results);
            }
            batch.release(addresses);
            batch.release(results);
        };
    }

    public static Effect test(Expr condition) {
        return guarded(condition, (frame, batch) -> batch.pass());
    }

    /** Does {@code effect} with the processors for which the condition holds. */
    static Effect guarded(Expr condition, Effect effect) {
        return (frame, batch) -> {
            long[] conditions = batch.borrow();
            condition.eval(frame, batch, conditions);
            Batch passed = batch.select(conditions, true);
            batch.release(conditions);
            if (passed.size() > 0) {
                effect.execute(frame, passed);
            }
        };
    }
}
