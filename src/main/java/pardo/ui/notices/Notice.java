package pardo.ui.notices;

import java.util.List;

/** A message for the strip above the graph, with the things that the user can do about it. */
public record Notice(String text, boolean isFailure, List<Offer> offers) {
    /** A button on the strip. */
    public record Offer(String title, Runnable action) {}
}
