/** The pane that shows the scene, and where the graph is drawn with the mouse. */
@NullMarked
package pardo.ui.graph;

import org.jspecify.annotations.NullMarked;
