package pardo.ui.document;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import pardo.catalog.Algorithm;
import pardo.catalog.Catalog;
import pardo.formats.Document;
import pardo.graph.Box;
import pardo.graph.Graph;
import pardo.graph.Ruler;
import pardo.machine.Model;

/** The open document: the graph with its undo history, what is to be run on it, and the bookmarks. */
public final class OpenDocument {
    private static final int MOST_UNDONE = 500;

    /** Everything that a run depends on. */
    public record Setup(Graph graph, Algorithm algorithm, Map<String, String> parameters, Model model) {
        Setup with(Graph otherGraph, Map<String, String> otherParameters) {
            return new Setup(otherGraph, algorithm, otherParameters, model);
        }

        public boolean runsAs(Setup other) {
            return algorithm.equals(other.algorithm)
                    && parameters.equals(other.parameters)
                    && model == other.model
                    && graph.differsOnlyInPositions(other.graph);
        }
    }

    /**
     * Where the document came from.
     *
     * @param file where Save writes without asking
     * @param saved the document as it was when it was last opened or saved
     */
    public record Origin(String title, Optional<Path> file, Optional<String> example, Document saved) {}

    /** The text of the user's own program, whether or not it compiles; empty while a built-in one is chosen. */
    public final StringProperty draft = new SimpleStringProperty("");

    public final ObjectProperty<List<Document.Bookmark>> bookmarks = new SimpleObjectProperty<>(List.of());

    private final Catalog catalog;
    private final ReadOnlyObjectWrapper<Setup> setup;
    private final ArrayDeque<Setup> undone = new ArrayDeque<>();
    private final ArrayDeque<Setup> history = new ArrayDeque<>();
    private final ReadOnlyObjectWrapper<Origin> origin;
    private final ReadOnlyBooleanWrapper changed = new ReadOnlyBooleanWrapper();
    /** Counts the times that the graph was replaced or laid out anew, so that the view knows to fit it. */
    private final ReadOnlyIntegerWrapper arrivals = new ReadOnlyIntegerWrapper();

    public OpenDocument(Catalog catalog) {
        this.catalog = catalog;
        Algorithm algorithm = catalog.first();
        setup = new ReadOnlyObjectWrapper<>(
                new Setup(Graph.EMPTY, algorithm, Map.of(), algorithm.header().model()));
        origin = new ReadOnlyObjectWrapper<>(
                new Origin("", Optional.empty(), Optional.empty(), Document.of(Graph.EMPTY)));
        changed.bind(Bindings.createBooleanBinding(
                () -> isGraphChanged()
                        || isDraftChanged()
                        || !bookmarks.get().equals(origin.get().saved.bookmarks()),
                setup,
                origin,
                draft,
                bookmarks));
        showExample(algorithm.header().examples().get(0));
    }

    public ReadOnlyObjectProperty<Setup> setup() {
        return setup.getReadOnlyProperty();
    }

    /** Does the action whenever another program is chosen, as opposed to a new version of the same one. */
    public void onOtherProgram(Runnable action) {
        setup.addListener((property, before, after) -> {
            if (!after.algorithm().id().equals(before.algorithm().id())) {
                action.run();
            }
        });
    }

    public ReadOnlyObjectProperty<Origin> origin() {
        return origin.getReadOnlyProperty();
    }

    /** Whether the graph, the user's program or the bookmarks have changes that are not saved. */
    public ReadOnlyBooleanProperty changed() {
        return changed.getReadOnlyProperty();
    }

    public boolean isGraphChanged() {
        return !graph().equals(origin.get().saved.graph());
    }

    public boolean isDraftChanged() {
        return !draft.get().isEmpty()
                && !draft.get().equals(origin.get().saved.choice().program());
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
        Document.Choice choice = new Document.Choice(
                algorithm().id(),
                draft.get(),
                setup.get().parameters,
                setup.get().model.id());
        return new Document(graph(), origin.get().saved.title(), choice, step, bookmarks.get());
    }

    /** Shows an example under the present algorithm, which may be the user's own. */
    public void showExample(String name) {
        Document example = catalog.example(name);
        Document saved = new Document(
                example.graph(), example.title(), origin.get().saved.choice(), 0, List.of());
        replace(
                example,
                algorithm(),
                setup.get().model,
                new Origin(example.title(), Optional.empty(), Optional.of(name), saved));
    }

    public void showExample(String name, Algorithm algorithm) {
        Document example = catalog.example(name);
        draft.set("");
        replace(
                example,
                algorithm,
                algorithm.header().model(),
                new Origin(example.title(), Optional.empty(), Optional.of(name), example));
    }

    /** Replaces the graph, and takes up the algorithm that the document names or holds. */
    public void open(Document document, String title, Optional<Path> saveTo) {
        Document.Choice choice = document.choice();
        boolean keepsProgram = choice.algorithm().isEmpty();
        Algorithm algorithm =
                keepsProgram ? algorithm() : catalog.algorithmOf(choice).orElse(algorithm());
        Model model = keepsProgram
                ? setup.get().model
                : Model.named(choice.model()).orElse(algorithm.header().model());
        Document saved = keepsProgram
                ? new Document(
                        document.graph(), document.title(), origin.get().saved.choice(), 0, document.bookmarks())
                : document;
        replace(document, algorithm, model, new Origin(title, saveTo, Optional.empty(), saved));
        draft.set(keepsProgram ? draft.get() : choice.program());
    }

    private void replace(Document document, Algorithm algorithm, Model model, Origin from) {
        history.clear();
        undone.clear();
        origin.set(from);
        bookmarks.set(document.bookmarks());
        setup.set(new Setup(
                document.graph(), algorithm, algorithm.suiting(document.parametersFor(algorithm.id())), model));
        arrivals.set(arrivals.get() + 1);
    }

    public void savedAs(Path file) {
        origin.set(new Origin(String.valueOf(file.getFileName()), Optional.of(file), Optional.empty(), document(0)));
    }

    /** Counts the user's program as saved, now that it is in a file of its own. */
    public void draftSaved() {
        Origin from = origin.get();
        Document saved = from.saved;
        origin.set(new Origin(
                from.title,
                from.file,
                from.example,
                new Document(saved.graph(), saved.title(), document(0).choice(), 0, saved.bookmarks())));
    }

    /** Counts everything as unsaved, as recovered work is. */
    public void forgetSaved() {
        origin.set(new Origin(origin.get().title, Optional.empty(), Optional.empty(), Document.of(Graph.EMPTY)));
    }

    /** Takes up a built-in program. An untouched example gives way to that program's own; the user's graph stays. */
    public void choose(Algorithm algorithm) {
        draft.set("");
        if (algorithm.equals(algorithm())) {
            return;
        }
        if (origin.get().example.isPresent()
                && !changed.get()
                && !algorithm.id().equals(algorithm().id())
                && !algorithm.header().examples().isEmpty()) {
            showExample(algorithm.header().examples().get(0), algorithm);
        } else {
            setup.set(new Setup(
                    graph(),
                    algorithm,
                    algorithm.id().equals(algorithm().id()) ? algorithm.suiting(setup.get().parameters) : Map.of(),
                    algorithm.header().model()));
        }
    }

    /** Takes up a new version of the user's program. The model stays, unless the program now asks for another. */
    public void revise(Algorithm algorithm) {
        Model model = algorithm.header().model() == algorithm().header().model()
                ? setup.get().model
                : algorithm.header().model();
        setup.set(new Setup(graph(), algorithm, algorithm.suiting(setup.get().parameters), model));
    }

    public void choose(Model model) {
        setup.set(new Setup(graph(), algorithm(), setup.get().parameters, model));
    }

    /** Sets parameters, in a way that can be undone. An empty value gives one its default again. */
    public void setParameters(Map<String, String> values) {
        Map<String, String> parameters = new TreeMap<>(setup.get().parameters);
        parameters.putAll(values);
        parameters.values().removeIf(String::isEmpty);
        change(setup.get().with(graph(), parameters));
    }

    public void setParameter(String name, String value) {
        setParameters(Map.of(name, value));
    }

    /** Changes the graph, in a way that can be undone. */
    public void edit(Graph edited) {
        change(setup.get().with(Ruler.arranged(edited), VertexParameters.following(setup.get(), edited)));
    }

    /** An edit after which the view should fit the graph again. */
    public void editAndFit(Graph edited) {
        edit(edited);
        arrivals.set(arrivals.get() + 1);
    }

    private void change(Setup next) {
        if (!next.equals(setup.get())) {
            history.push(setup.get());
            if (history.size() > MOST_UNDONE) {
                history.removeLast();
            }
            undone.clear();
            setup.set(next);
        }
    }

    /** Shows the graph at new positions while a layout settles. This is not an edit, and nothing to save. */
    void place(Graph placed) {
        Origin from = origin.get();
        if (!isGraphChanged()) {
            origin.set(new Origin(from.title, from.file, from.example, from.saved.with(placed)));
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
            Box shown = Box.around(graph().positions());
            Box wanted = Box.around(earlier.graph.positions());
            boolean elsewhere = Math.abs(earlier.graph.n() - graph().n()) > 1
                    || (graph().n() > 3
                            && shown.overlap(wanted)
                                    < 0.3 * Math.max(shown.width() * shown.height(), wanted.width() * wanted.height()));
            to.push(setup.get());
            setup.set(setup.get().with(earlier.graph, algorithm().suiting(earlier.parameters)));
            arrivals.set(arrivals.get() + (elsewhere ? 1 : 0));
        }
    }
}
