/**
 * The checked, synchronous PRAM: memory, steps, conflict rules and cost. It knows no language and no graph; it runs
 * {@link pardo.machine.Instruction}s and keeps a {@link pardo.machine.Trace} that can be sought both ways.
 */
@NullMarked
package pardo.machine;

import org.jspecify.annotations.NullMarked;
