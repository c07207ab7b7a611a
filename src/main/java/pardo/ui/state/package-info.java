/** What all the panes share: the document, its run, the place in the run, and the selection. None of it needs a window. */
@NullMarked
package pardo.ui.state;

import org.jspecify.annotations.NullMarked;
