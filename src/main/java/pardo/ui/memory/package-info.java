/** The pane that shows the arrays, with the reads and writes of the current line. */
@NullMarked
package pardo.ui.memory;

import org.jspecify.annotations.NullMarked;
