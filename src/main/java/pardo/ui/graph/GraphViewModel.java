package pardo.ui.graph;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import pardo.graph.Box;
import pardo.graph.Edge;
import pardo.graph.Edits;
import pardo.graph.Graph;
import pardo.graph.Layouts;
import pardo.graph.Point;
import pardo.graph.Ruler;
import pardo.language.runtime.Format;
import pardo.language.runtime.Parameter;
import pardo.scene.Camera;
import pardo.scene.Subject;
import pardo.scene.painters.Composer;
import pardo.scene.shapes.Scene;
import pardo.story.Moment;
import pardo.story.Stops;
import pardo.teach.Question;
import pardo.ui.state.Asking;
import pardo.ui.state.Inspection;
import pardo.ui.state.Pick;
import pardo.ui.state.Session;
import pardo.ui.state.Workspace;

/** What the graph pane shows, and what clicks and drags on it do. Points are in the pane's own coordinates. */
public final class GraphViewModel {
    private static final double EDGE_REACH = 6;

    private final Session session;
    private final Workspace workspace;
    private final ObjectProperty<Camera> camera;
    private Subject subject;
    private Optional<Moment> shownMoment = Optional.empty();
    private Scene scene;
    /** The first vertex of a pair that is being picked, or 0. */
    private int firstOfPair;

    public GraphViewModel(Session session) {
        this.session = session;
        this.workspace = session.workspace;
        this.camera = new SimpleObjectProperty<>(Camera.fitting(workspace.graph()));
        this.subject = Subject.of(workspace.graph());
        this.scene = Composer.compose(subject, camera.get(), new Box(0, 0, 1, 1), session.look());
        workspace.arrivals().addListener((property, before, after) -> fit());
        session.asking.addListener((property, before, after) -> firstOfPair = 0);
    }

    ObjectProperty<Camera> camera() {
        return camera;
    }

    /** The scene as it was last composed. */
    public Scene scene() {
        return scene;
    }

    Scene compose(Box area) {
        Graph graph = workspace.graph();
        Optional<Inspection> inspection = session.inspection()
                .get()
                .filter(each -> session.runner.current().get());
        Optional<Question> question = session.quiz.question().get().filter(each -> inspection.isPresent());
        Optional<Moment> moment = question.map(Question::moment).or(() -> inspection.map(Inspection::moment));
        subject = moment.equals(shownMoment)
                ? subject.on(graph)
                : moment.map(each -> Subject.of(graph, each)).orElse(Subject.of(graph));
        shownMoment = moment;
        Pick pick = session.pick.get();
        Subject.Highlights highlights = new Subject.Highlights(
                inspection.map(Inspection::vertices).orElse(pick.vertices()),
                pick instanceof Pick.OfEdge edge ? Set.of(Edge.pair(edge.u(), edge.v())) : Set.of(),
                inspection.map(Inspection::faultyVertices).orElse(Set.of()));
        Subject shown = question.map(open -> subject.earlier().highlighting(answerSoFar(open, highlights)))
                .orElse(subject.highlighting(highlights));
        scene = Composer.compose(shown, camera.get(), area, session.look());
        return scene;
    }

    /** The vertex that a question is about, what has been clicked for it, and what the keys have selected. */
    private Subject.Highlights answerSoFar(Question question, Subject.Highlights selected) {
        Set<String> chosen = session.quiz.chosen().get();
        Graph graph = workspace.graph();
        return new Subject.Highlights(
                graph.numbers()
                        .filter(v -> v == question.about()
                                || chosen.contains("" + v)
                                || selected.vertices().contains(v))
                        .boxed()
                        .collect(Collectors.toSet()),
                graph.edges().stream()
                        .filter(edge -> chosen.contains(Question.edge(edge.from(), edge.to()))
                                || selected.edges().contains(edge.pair()))
                        .map(Edge::pair)
                        .collect(Collectors.toSet()),
                Set.of());
    }

    public Point placeOf(int vertex) {
        return scene.viewport().toScreen(workspace.graph().position(vertex));
    }

    OptionalInt vertexAt(Point point) {
        double reach = Math.max(5, scene.viewport().radius() + 3);
        return workspace
                .graph()
                .numbers()
                .filter(v -> placeOf(v).distance(point) <= reach && isOverGraph(point))
                .boxed()
                .min(Comparator.comparingDouble(v -> placeOf(v).distance(point)))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }

    boolean isOverGraph(Point point) {
        return scene.viewport().panel().contains(point);
    }

    /** The vertex or edge under a point, or the vertices of a node of a derived graph. */
    Pick pickAt(Point point) {
        if (!isOverGraph(point)) {
            return new Pick.OfVertices(scene.verticesAt(point));
        }
        OptionalInt vertex = vertexAt(point);
        if (vertex.isPresent()) {
            return new Pick.OfVertices(Set.of(vertex.getAsInt()));
        }
        ToDoubleFunction<Edge> distance = edge -> point.distanceToSegment(placeOf(edge.from()), placeOf(edge.to()));
        return workspace.graph().edges().stream()
                .filter(edge -> distance.applyAsDouble(edge) <= EDGE_REACH)
                .min(Comparator.comparingDouble(distance))
                .<Pick>map(edge -> new Pick.OfEdge(edge.from(), edge.to()))
                .orElse(Pick.nothing());
    }

    /** Answers the parameter that is asking, or selects, or lets go of the selection, or else adds a vertex. */
    void click(Point point) {
        Pick hit = pickAt(point);
        Optional<Asking> asking = session.asking.get();
        if (session.quiz.question().get().isPresent()) {
            session.quiz.click(hit);
        } else if (asking.isPresent()) {
            vertexAt(point)
                    .ifPresentOrElse(
                            vertex -> answer(asking.get(), vertex), () -> session.asking.set(Optional.empty()));
        } else if (!hit.equals(Pick.nothing()) || !session.pick.get().equals(Pick.nothing())) {
            session.pick.set(hit.equals(session.pick.get()) ? Pick.nothing() : hit);
        } else if (isOverGraph(point)
                && hasRoomAt(point, Set.of())
                && session.appearance.projection.get() == 0
                && !drawsIntervals()) {
            workspace.edit(Edits.addVertex(workspace.graph(), toGraph(point)));
        }
    }

    private void answer(Asking asking, int vertex) {
        Parameter parameter = asking.parameter();
        Graph graph = workspace.graph();
        if (parameter.format().type() == Format.Type.VERTEX) {
            // A vertex that another parameter has is swapped with it, since s and t are never meant to be one.
            Map<String, Long> now = session.player
                    .run()
                    .get()
                    .map(run -> run.execution().arguments())
                    .orElse(Map.of());
            long old = now.getOrDefault(parameter.name(), 0L);
            Map<String, String> values = new HashMap<>();
            workspace.algorithm().program().parameters().stream()
                    .filter(other -> other.namesVertices()
                            && now.getOrDefault(other.name(), 0L) == vertex
                            && old >= 1
                            && old <= graph.n())
                    .forEach(other ->
                            values.put(other.name(), graph.vertex((int) old).id()));
            values.put(parameter.name(), graph.vertex(vertex).id());
            workspace.setParameters(values);
        } else if (firstOfPair == 0) {
            firstOfPair = vertex;
            session.pick.set(new Pick.OfVertices(Set.of(vertex)));
            return;
        } else {
            String list = workspace.setup().get().parameters().getOrDefault(parameter.name(), "");
            workspace.setParameter(
                    parameter.name(),
                    asking.extend(
                            list,
                            graph.vertex(firstOfPair).id(),
                            graph.vertex(vertex).id()));
            if (!asking.operation().isEmpty()) {
                // The user wants to see the new operation, which is the last section with any steps.
                session.runner.runTo((execution, outline) -> outline.parts().isEmpty()
                        ? 0
                        : new Stops(execution)
                                .nextLine(new Stops(execution)
                                        .at(outline.parts()
                                                        .get(outline.parts().size() - 1)
                                                        .first()
                                                - 1))
                                .to());
            }
            session.pick.set(Pick.nothing());
        }
        session.asking.set(Optional.empty());
    }

    private boolean hasRoomAt(Point point, Set<Integer> except) {
        return workspace
                .graph()
                .numbers()
                .allMatch(v -> except.contains(v)
                        || placeOf(v).distance(point) >= 2 * scene.viewport().radius());
    }

    private Point toGraph(Point point) {
        Point exact = scene.viewport().toGraph(point);
        double grain = session.snap.get() ? grid() : camera.get().spacing() > 30 ? 1 : 0;
        return grain == 0
                ? exact
                : new Point(Math.rint(exact.x() / grain) * grain, Math.rint(exact.y() / grain) * grain);
    }

    /** The other vertex that a drag from this one would join, if it were let go here. */
    OptionalInt targetAt(int from, Point point) {
        return vertexAt(point).stream().filter(vertex -> vertex != from).findFirst();
    }

    /** Ends a drag from a vertex: on another vertex it makes an edge, and in the open it moves the vertex. */
    void drop(int from, Point point) {
        OptionalInt target = targetAt(from, point);
        Set<Integer> moved = session.pick.get().vertices().contains(from)
                ? session.pick.get().vertices()
                : Set.of(from);
        Graph graph = workspace.graph();
        if (target.isPresent()) {
            workspace.edit(Edits.addEdge(graph, from, target.getAsInt()));
        } else if (isOverGraph(point) && hasRoomAt(point, moved)) {
            workspace.edit(Edits.move(graph, moved, toGraph(point).minus(graph.position(from))));
        }
    }

    boolean drawsIntervals() {
        return workspace.graph().hasIntervals()
                || (workspace.graph().n() == 0 && workspace.algorithm().takesIntervals());
    }

    IntervalDrag intervalDrag(Point pressed) {
        return new IntervalDrag(workspace.graph(), scene.viewport(), pressed);
    }

    /** A new interval gets a new row, which may be out of sight. */
    void drop(IntervalDrag drag, Point point) {
        Graph dropped = drag.droppedAt(point);
        if (dropped.n() > workspace.graph().n() || !Ruler.of(dropped).equals(Ruler.of(workspace.graph()))) {
            workspace.editAndFit(dropped);
        } else {
            workspace.edit(dropped);
        }
    }

    double grid() {
        return Layouts.gridFor(camera.get().spacing());
    }

    /** Adds the vertex under a point to the selection, or takes it out. */
    void toggle(Point point) {
        Set<Integer> selected = session.pick.get().vertices();
        vertexAt(point)
                .ifPresent(hit ->
                        session.editor.select(IntStream.concat(selected.stream().mapToInt(v -> v), IntStream.of(hit))
                                .filter(v -> v != hit || !selected.contains(hit))));
    }

    void selectWithin(Box band) {
        session.editor.select(workspace.graph().numbers().filter(v -> band.contains(placeOf(v))));
    }

    void pan(Point by) {
        camera.set(camera.get().panned(by.times(-1 / scene.viewport().scale())));
    }

    void zoom(double factor, Point at) {
        camera.set(camera.get()
                .zoomed(
                        factor,
                        isOverGraph(at)
                                ? scene.viewport().toGraph(at)
                                : camera.get().window().centre()));
    }

    public void zoom(double factor) {
        zoom(factor, scene.viewport().panel().centre());
    }

    public void fit() {
        camera.set(Camera.fitting(workspace.graph()));
    }
}
