package pardo.ui.state;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import pardo.catalog.PairList;
import pardo.graph.Graph;
import pardo.graph.Point;
import pardo.graph.Vertex;
import pardo.language.Format;
import pardo.language.Parameter;

/** Keeps the parameters that name vertices on the same vertices when an edit changes the ids. */
final class VertexParameters {
    private VertexParameters() {}

    /** A parameter whose vertex is gone goes back to its default. */
    static Map<String, String> following(Workspace.Setup before, Graph after) {
        Map<String, String> parameters = new TreeMap<>(before.parameters());
        for (Parameter parameter : before.algorithm().program().parameters()) {
            Function<String, Optional<String>> newId = id -> newId(id, before.graph(), after);
            if (parameter.format().type() == Format.Type.VERTEX) {
                parameters.computeIfPresent(
                        parameter.name(), (name, id) -> newId.apply(id).orElse(null));
            } else if (parameter.format().type() == Format.Type.PAIRS) {
                parameters.computeIfPresent(
                        parameter.name(),
                        (name, text) -> PairList.format(PairList.parse(text).stream()
                                .map(pair -> pair.stream()
                                        .map(newId)
                                        .flatMap(Optional::stream)
                                        .toList())
                                .filter(pair -> pair.size() == 2)
                                .toList()));
            }
        }
        return parameters;
    }

    /** An edit moves vertices or changes their ids, never both, so a vertex is known by whichever has stayed. */
    private static Optional<String> newId(String id, Graph before, Graph after) {
        OptionalInt number = before.numberOf(id);
        if (number.isEmpty()) {
            return Optional.empty();
        }
        Point place = before.position(number.getAsInt());
        Optional<String> there = after.vertices().stream()
                .filter(vertex -> place.equals(vertex.position()))
                .map(Vertex::id)
                .findFirst();
        return before.differsOnlyInPositions(after) ? Optional.of(id) : there;
    }
}
