/**
 * Looking at a finished run: where playback stops, the outline, and what the program shows and tells at each moment.
 * Nothing here takes a step of the machine.
 */
@NullMarked
package pardo.story;

import org.jspecify.annotations.NullMarked;
