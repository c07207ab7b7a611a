package pardo.formats;

import java.util.List;
import java.util.Map;
import pardo.graph.Graph;

/**
 * What a saved file holds: the graph, and how it was being looked at.
 *
 * @param step the position in the run
 */
public record Document(Graph graph, String title, Choice choice, int step, List<Bookmark> bookmarks) {
    /** The version of our own GraphML that this Pardo writes. */
    public static final int VERSION = 1;

    /**
     * What was being run. Each text is empty if there is none.
     *
     * @param algorithm the id of a built-in program, or the name of the user's own
     * @param program the text of the user's own program
     * @param parameters as on the command line
     */
    public record Choice(String algorithm, String program, Map<String, String> parameters, String model) {
        public static final Choice NONE = new Choice("", "", Map.of(), "");
    }

    /** A position in the run, with the user's note. */
    public record Bookmark(int step, String note) {}

    public static Document of(Graph graph) {
        return new Document(graph, "", Choice.NONE, 0, List.of());
    }

    public Document with(Graph other) {
        return new Document(other, title, choice, step, bookmarks);
    }

    /** The saved parameters if they are for this algorithm, and otherwise none. */
    public Map<String, String> parametersFor(String algorithm) {
        return choice.algorithm.equals(algorithm) ? choice.parameters : Map.of();
    }
}
