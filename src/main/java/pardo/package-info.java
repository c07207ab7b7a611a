/** Pardo's entry point, which joins the command line to the window. All of its packages are internal. */
@NullMarked
package pardo;

import org.jspecify.annotations.NullMarked;
