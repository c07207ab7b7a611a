/**
 * A writer for each format that Pardo writes, behind {@link pardo.formats.write.GraphWriter}. Only GraphML holds a
 * whole document.
 */
@NullMarked
package pardo.formats.write;

import org.jspecify.annotations.NullMarked;
