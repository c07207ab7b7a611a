/**
 * Turns a parse tree into the statements and expressions of the runtime. Names are resolved here, so that a run never
 * looks one up.
 */
@NullMarked
package pardo.language.compiler;

import org.jspecify.annotations.NullMarked;
