/** Small pieces that several panes use. None of them knows about any pane. */
@NullMarked
package pardo.ui.parts;

import org.jspecify.annotations.NullMarked;
