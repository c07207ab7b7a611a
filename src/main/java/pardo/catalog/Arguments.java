package pardo.catalog;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import pardo.graph.Graph;
import pardo.language.Format;
import pardo.language.Parameter;

/** The parameters that the user gave, checked and turned into numbers. */
final class Arguments {
    private final Graph graph;
    private final Map<String, Long> scalars = new HashMap<>();
    private final Map<String, long[]> lists = new HashMap<>();

    Arguments(Algorithm algorithm, Graph graph, Map<String, String> given) throws RequestException {
        this.graph = graph;
        List<Parameter> parameters = algorithm.program().parameters();
        for (Map.Entry<String, String> entry : given.entrySet()) {
            Parameter parameter = parameters.stream()
                    .filter(each -> each.name().equals(entry.getKey()))
                    .findFirst()
                    .orElseThrow(() ->
                            new RequestException(algorithm.id() + " has no parameter “" + entry.getKey() + "”. "
                                    + (parameters.isEmpty()
                                            ? "It takes none."
                                            : parameters.stream()
                                                    .map(Parameter::name)
                                                    .collect(joining(", ", "It takes: ", ".")))));
            if (parameter.format().type() == Format.Type.PAIRS) {
                lists.put(parameter.name(), pairs(parameter, entry.getValue()));
            } else {
                scalars.put(parameter.name(), scalar(parameter, entry.getValue().strip()));
            }
        }
    }

    OptionalLong scalar(String name) {
        return scalars.containsKey(name) ? OptionalLong.of(scalars.get(name)) : OptionalLong.empty();
    }

    /** The vertices of a list of pairs, one pair after another. */
    long[] list(String name) {
        return lists.getOrDefault(name, new long[0]);
    }

    private long scalar(Parameter parameter, String text) throws RequestException {
        Format format = parameter.format();
        if (format.type() == Format.Type.VERTEX) {
            return vertex(parameter, text);
        }
        List<String> words = format.type() == Format.Type.BOOLEAN ? List.of("false", "true") : format.symbols();
        if (words.contains(text)) {
            return words.indexOf(text);
        }
        if (words.isEmpty() && text.matches("[+-]?[0-9]{1,18}")) {
            return Long.parseLong(text);
        }
        String wanted = words.isEmpty() ? "a whole number" : String.join(" or ", words);
        throw new RequestException(
                "The parameter " + parameter.name() + " must be " + wanted + ", not “" + text + "”.");
    }

    private long[] pairs(Parameter parameter, String text) throws RequestException {
        LongStream.Builder vertices = LongStream.builder();
        for (List<String> pair : PairList.parse(text)) {
            if (pair.size() != 2) {
                throw new RequestException(
                        "The parameter %s is pairs of vertices, as in “a b; c d”, but “%s” is not a pair."
                                .formatted(parameter.name(), String.join(" ", pair)));
            }
            vertices.add(vertex(parameter, pair.get(0))).add(vertex(parameter, pair.get(1)));
        }
        return vertices.build().toArray();
    }

    private int vertex(Parameter parameter, String id) throws RequestException {
        return graph.numberOf(id)
                .orElseThrow(() -> new RequestException("The parameter " + parameter.name() + " names the vertex “" + id
                        + "”, which the graph does not have."));
    }
}
