/**
 * Lays out a graph and a program's figures as shapes, and tweens between two such scenes. It draws roles and never a
 * particular algorithm, and paints on a {@link pardo.scene.Surface} so that it needs no JavaFX.
 */
@NullMarked
package pardo.scene;

import org.jspecify.annotations.NullMarked;
