/** Writes a run's scenes to files: single steps, handouts, animations and a web page. It needs no display. */
@NullMarked
package pardo.export;

import org.jspecify.annotations.NullMarked;
