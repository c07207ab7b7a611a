package pardo.ui.state;

import java.util.Optional;

/** A message for the strip above the graph, perhaps with one thing that the user can do about it. */
public record Notice(String text, boolean isFailure, Optional<Offer> offer) {
    /** A button on the strip. */
    public record Offer(String title, Runnable action) {}
}
