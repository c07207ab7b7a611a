package pardo.language.runtime;

import java.util.Arrays;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import pardo.machine.Batch;
import pardo.machine.Fault;
import pardo.machine.Values;

/** A compiled expression. It is evaluated for a whole batch of processors at once. */
public abstract class Expr {
    /** What a value depends on, from the least to the most. */
    public enum Reach {
        CONSTANT,
        /** The controller's private variables. */
        CONTROLLER,
        /** Indices and private variables of processors. */
        PROCESSOR,
        SHARED
    }

    private final Expr[] parts;
    /** How the program wrote it, unless the compiler made it up. */
    public @Nullable Phrase phrase;

    Expr(Expr... parts) {
        this.parts = parts;
    }

    /** Puts each lane's value in {@code out}. */
    abstract void eval(Frame frame, Batch batch, long[] out);

    public Reach reach(Frame frame) {
        Reach most = Reach.CONSTANT;
        for (Expr part : parts) {
            Reach reach = part.reach(frame);
            most = reach.compareTo(most) > 0 ? reach : most;
        }
        return most;
    }

    public Format format(Frame frame) {
        return Format.NUMBER;
    }

    /** Evaluates this for just the lanes whose condition is as wanted, and leaves the other lanes of {@code out}. */
    final void evalWhere(long[] conditions, boolean wanted, Frame frame, Batch batch, long[] out) {
        Batch part = batch.select(conditions, wanted);
        if (part.size() == batch.size()) {
            eval(frame, batch, out);
        } else if (part.size() > 0) {
            long[] values = batch.borrow();
            eval(frame, part, values);
            for (int lane = 0; lane < part.size(); lane++) {
                out[part.origin(lane)] = values[lane];
            }
            batch.release(values);
        }
    }

    public static Expr constant(long value, Format format) {
        return new Expr() {
            @Override
            void eval(Frame frame, Batch batch, long[] out) {
                Arrays.fill(out, 0, batch.size(), value);
            }

            @Override
            public Format format(Frame frame) {
                return format;
            }
        };
    }

    public static Expr constant(long value) {
        return constant(value, Format.NUMBER);
    }

    /** A value that is the same for all processors, such as n. */
    public static Expr uniform(ToLongFunction<Frame> value) {
        return new Expr() {
            @Override
            void eval(Frame frame, Batch batch, long[] out) {
                Arrays.fill(out, 0, batch.size(), value.applyAsLong(frame));
            }
        };
    }

    /** The same value, to be shown in another way. */
    public static Expr formatted(Expr value, Format format) {
        return new Expr(value) {
            @Override
            void eval(Frame frame, Batch batch, long[] out) {
                value.eval(frame, batch, out);
            }

            @Override
            public Format format(Frame frame) {
                return format;
            }
        };
    }

    /** {@code if … then … else … fi}. Each processor evaluates only the side that it takes. */
    public static Expr choice(Expr condition, Expr then, Expr otherwise) {
        return new Expr(condition, then, otherwise) {
            @Override
            void eval(Frame frame, Batch batch, long[] out) {
                long[] conditions = batch.borrow();
                condition.eval(frame, batch, conditions);
                then.evalWhere(conditions, true, frame, batch, out);
                otherwise.evalWhere(conditions, false, frame, batch, out);
                batch.release(conditions);
            }

            @Override
            public Format format(Frame frame) {
                return then.format(frame).equals(Format.NUMBER) ? otherwise.format(frame) : then.format(frame);
            }
        };
    }

    /** {@code and} where {@code goesOnIf} is true, and {@code or} where it is false. The right side is read only if needed. */
    public static Expr logic(Expr left, Expr right, boolean goesOnIf) {
        return new Expr(left, right) {
            @Override
            void eval(Frame frame, Batch batch, long[] out) {
                left.eval(frame, batch, out);
                right.evalWhere(out, goesOnIf, frame, batch, out);
                for (int lane = 0; lane < batch.size(); lane++) {
                    out[lane] = Values.isTrue(out[lane]) ? 1 : 0;
                }
            }
        };
    }

    public static Expr binary(Operator operator, Expr left, Expr right) {
        return new Expr(left, right) {
            @Override
            void eval(Frame frame, Batch batch, long[] out) {
                long[] operands = batch.borrow();
                left.eval(frame, batch, out);
                right.eval(frame, batch, operands);
                operator.apply(batch, out, operands);
                batch.release(operands);
            }
        };
    }

    /** {@code random(low, high)}. The {@code site} tells two calls in one statement apart. */
    public static Expr random(Expr low, Expr high, int site) {
        Expr choices = binary(Operator.ADD, binary(Operator.SUBTRACT, high, low), constant(1));
        Expr draw = new Expr(choices) {
            @Override
            void eval(Frame frame, Batch batch, long[] out) {
                choices.eval(frame, batch, out);
                for (int lane = 0; lane < batch.size(); lane++) {
                    out[lane] = out[lane] > 0 && Values.isFinite(out[lane])
                            ? Math.floorMod(batch.random(lane, site), out[lane])
                            : batch.fail(
                                    lane,
                                    Fault.Kind.ARITHMETIC,
                                    () -> "asks for a random number from an empty or endless range");
                }
            }

            @Override
            public Reach reach(Frame frame) {
                return Reach.SHARED; // so that it is always drawn in a step of its own, never in passing
            }
        };
        return binary(Operator.ADD, low, draw);
    }
}
