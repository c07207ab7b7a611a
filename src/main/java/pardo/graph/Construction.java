package pardo.graph;

import java.util.Locale;

/** A graph that a proof builds from another. */
public enum Construction {
    THEOREM_9(
            "Build the graph of Atallah’s Theorem 9",
            "This is the graph of Atallah's Theorem 9. The sinks of its cheapest orientation are a largest independent set of the graph that you had.");

    private final String title;
    private final String explanation;

    Construction(String title, String explanation) {
        this.title = title;
        this.explanation = explanation;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String title() {
        return title;
    }

    public String explanation() {
        return explanation;
    }

    public Graph from(Graph graph) {
        return switch (this) {
            case THEOREM_9 -> Generators.theorem9(graph);
        };
    }
}
