/** The narration, the transport buttons and the timeline. */
@NullMarked
package pardo.ui.playback;

import org.jspecify.annotations.NullMarked;
