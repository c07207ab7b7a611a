/**
 * The interpreter, and the compiled statements, expressions and texts that it runs. It gives the machine one step at a
 * time, and records where in the program each step was.
 */
@NullMarked
package pardo.language.runtime;

import org.jspecify.annotations.NullMarked;
