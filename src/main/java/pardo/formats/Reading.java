package pardo.formats;

import java.util.List;
import pardo.graph.Graph;

/** A document as it was read, with what the user should know about the reading. */
public record Reading(Document document, String format, List<String> warnings) {
    public Graph graph() {
        return document.graph();
    }
}
