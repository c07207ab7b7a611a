/** The panes that show the program with its current line, and the outline of its run. */
@NullMarked
package pardo.ui.program;

import org.jspecify.annotations.NullMarked;
