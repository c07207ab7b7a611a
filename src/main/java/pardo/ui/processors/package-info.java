/** The pane that shows processors against time, under Brent's scheduling on P processors. */
@NullMarked
package pardo.ui.processors;

import org.jspecify.annotations.NullMarked;
