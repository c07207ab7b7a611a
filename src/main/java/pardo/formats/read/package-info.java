/**
 * A reader for each format, behind {@link pardo.formats.read.GraphReader}. Every failure is a plain sentence that
 * names its line.
 */
@NullMarked
package pardo.formats.read;

import org.jspecify.annotations.NullMarked;
