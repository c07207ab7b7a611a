/** The pane that shows what a run cost, and how the cost grows. Every figure in it is measured. */
@NullMarked
package pardo.ui.cost;

import org.jspecify.annotations.NullMarked;
