/** The user's graph: an immutable simple graph with names, positions, weights and costs. Also its edits and layouts. */
@NullMarked
package pardo.graph;

import org.jspecify.annotations.NullMarked;
