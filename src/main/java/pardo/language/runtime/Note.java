package pardo.language.runtime;

import java.util.List;

/**
 * A text that the program has come to, and what it asks to see beside it.
 *
 * @param step the number of steps done by then; the text tells of the memory at that time
 */
public record Note(Text text, List<Binding> shown, Viewpoint viewpoint, int step) {}
