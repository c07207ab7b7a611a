package pardo.formats;

import java.util.Map;
import pardo.graph.Graph;

/**
 * What a saved file holds: the graph, and how it was being looked at.
 *
 * @param algorithm the id of the chosen program, or empty
 * @param parameters its parameters, as on the command line
 * @param step the position in the run
 */
public record Document(Graph graph, String title, String algorithm, Map<String, String> parameters, int step) {
    /** The version of our own GraphML that this Pardo writes. */
    public static final int VERSION = 1;

    public static Document of(Graph graph) {
        return new Document(graph, "", "", Map.of(), 0);
    }
}
