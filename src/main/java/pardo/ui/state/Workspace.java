package pardo.ui.state;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import pardo.catalog.Algorithm;
import pardo.catalog.Catalog;
import pardo.formats.Document;
import pardo.graph.Graph;
import pardo.language.Parameter;
import pardo.machine.Model;

/** The open document: the graph with its undo history, and what is to be run on it. */
public final class Workspace {
    private static final int MOST_UNDONE = 500;

    /** Everything that a run depends on. */
    public record Setup(Graph graph, Algorithm algorithm, Map<String, String> parameters, Model model) {
        Setup with(Graph otherGraph, Map<String, String> otherParameters) {
            return new Setup(otherGraph, algorithm, otherParameters, model);
        }

        boolean runsAs(Setup other) {
            return algorithm.equals(other.algorithm)
                    && parameters.equals(other.parameters)
                    && model == other.model
                    && graph.differsOnlyInPositions(other.graph);
        }
    }

    private final Catalog catalog;
    private final ReadOnlyObjectWrapper<Setup> setup;
    private final ArrayDeque<Setup> undone = new ArrayDeque<>();
    private final ArrayDeque<Setup> history = new ArrayDeque<>();
    private final ReadOnlyObjectWrapper<Origin> origin;
    private final ReadOnlyBooleanWrapper changed = new ReadOnlyBooleanWrapper();
    /** Counts the times that the graph was replaced or laid out anew, so that the view knows to fit it. */
    private final ReadOnlyIntegerWrapper arrivals = new ReadOnlyIntegerWrapper();

    /**
     * Where the graph came from.
     *
     * @param file where Save writes without asking
     * @param saved the graph as it was when it was last opened or saved
     */
    public record Origin(String title, Optional<Path> file, Optional<String> example, Graph saved) {}

    Workspace(Catalog catalog, String firstAlgorithm) {
        this.catalog = catalog;
        Algorithm algorithm = catalog.algorithm(firstAlgorithm);
        setup = new ReadOnlyObjectWrapper<>(
                new Setup(Graph.EMPTY, algorithm, Map.of(), algorithm.header().model()));
        origin = new ReadOnlyObjectWrapper<>(new Origin("", Optional.empty(), Optional.empty(), Graph.EMPTY));
        changed.bind(Bindings.createBooleanBinding(() -> !graph().equals(origin.get().saved), setup, origin));
        showExample(algorithm.header().examples().get(0));
    }

    public ReadOnlyObjectProperty<Setup> setup() {
        return setup.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Origin> origin() {
        return origin.getReadOnlyProperty();
    }

    /** Whether the graph has changes that are not saved. */
    public ReadOnlyBooleanProperty changed() {
        return changed.getReadOnlyProperty();
    }

    public ReadOnlyIntegerProperty arrivals() {
        return arrivals.getReadOnlyProperty();
    }

    public Graph graph() {
        return setup.get().graph;
    }

    public Algorithm algorithm() {
        return setup.get().algorithm;
    }

    public Document document(int step) {
        return new Document(graph(), "", algorithm().id(), setup.get().parameters, step);
    }

    public void showExample(String name) {
        showExample(name, algorithm());
    }

    private void showExample(String name, Algorithm algorithm) {
        Document example = catalog.example(name);
        replace(example, algorithm, new Origin(example.title(), Optional.empty(), Optional.of(name), example.graph()));
    }

    /** Replaces the graph, and takes up the algorithm that the document names. */
    public void open(Document document, String title, Optional<Path> saveTo) {
        Algorithm algorithm = catalog.has(document.algorithm()) ? catalog.algorithm(document.algorithm()) : algorithm();
        replace(document, algorithm, new Origin(title, saveTo, Optional.empty(), document.graph()));
    }

    private void replace(Document document, Algorithm algorithm, Origin from) {
        history.clear();
        undone.clear();
        Model model = algorithm.equals(algorithm())
                ? setup.get().model
                : algorithm.header().model();
        Map<String, String> parameters =
                new TreeMap<>(document.algorithm().equals(algorithm.id()) ? document.parameters() : Map.of());
        parameters
                .keySet()
                .retainAll(algorithm.program().parameters().stream()
                        .map(Parameter::name)
                        .toList());
        origin.set(from);
        setup.set(new Setup(document.graph(), algorithm, parameters, model));
        arrivals.set(arrivals.get() + 1);
    }

    public void savedAs(Path file) {
        origin.set(new Origin(String.valueOf(file.getFileName()), Optional.of(file), Optional.empty(), graph()));
    }

    /** An untouched example gives way to the new algorithm's own. The user's graph stays. */
    public void choose(Algorithm algorithm) {
        if (algorithm.equals(algorithm())) {
            return;
        }
        if (origin.get().example.isPresent()
                && !changed.get()
                && !algorithm.header().examples().isEmpty()) {
            showExample(algorithm.header().examples().get(0), algorithm);
        } else {
            setup.set(new Setup(graph(), algorithm, Map.of(), algorithm.header().model()));
        }
    }

    public void choose(Model model) {
        setup.set(new Setup(graph(), algorithm(), setup.get().parameters, model));
    }

    /** An empty value gives the parameter its default again. */
    public void setParameter(String name, String value) {
        Map<String, String> parameters = new TreeMap<>(setup.get().parameters);
        parameters.compute(name, (key, old) -> value.isEmpty() ? null : value);
        setup.set(setup.get().with(graph(), parameters));
    }

    /** Changes the graph, in a way that can be undone. */
    public void edit(Graph edited) {
        if (!edited.equals(graph())) {
            history.push(setup.get());
            if (history.size() > MOST_UNDONE) {
                history.removeLast();
            }
            undone.clear();
            setup.set(setup.get().with(edited, VertexParameters.following(setup.get(), edited)));
        }
    }

    /** Shows the graph at new positions while a layout settles. This is not an edit, and nothing to save. */
    void place(Graph placed) {
        Origin from = origin.get();
        if (!changed.get()) {
            origin.set(new Origin(from.title, from.file, from.example, placed));
        }
        setup.set(setup.get().with(placed, setup.get().parameters));
        arrivals.set(arrivals.get() + 1);
    }

    public boolean canUndo() {
        return !history.isEmpty();
    }

    public boolean canRedo() {
        return !undone.isEmpty();
    }

    public void undo() {
        travel(history, undone);
    }

    public void redo() {
        travel(undone, history);
    }

    private void travel(ArrayDeque<Setup> from, ArrayDeque<Setup> to) {
        if (!from.isEmpty()) {
            Setup earlier = from.pop();
            to.push(setup.get());
            setup.set(setup.get()
                    .with(earlier.graph, earlier.algorithm.equals(algorithm()) ? earlier.parameters : Map.of()));
        }
    }
}
