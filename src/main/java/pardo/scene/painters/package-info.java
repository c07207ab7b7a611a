/** Lays a graph and the figures of a program out as shapes. {@link pardo.scene.painters.Composer} is the way in. */
@NullMarked
package pardo.scene.painters;

import org.jspecify.annotations.NullMarked;
