/**
 * Reads and writes graph files, one class a format. {@link pardo.formats.GraphFiles} is the way in: it decodes the bytes,
 * tells the format from the content, and says what was read.
 */
@NullMarked
package pardo.formats;

import org.jspecify.annotations.NullMarked;
