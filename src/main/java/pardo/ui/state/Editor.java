package pardo.ui.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pardo.graph.Edits;
import pardo.graph.Generators;
import pardo.graph.Graph;
import pardo.graph.Layouts;
import pardo.graph.Point;

/** The edits that act on the selection, whether they come from the mouse, a key or a menu. */
public final class Editor {
    private final Session session;
    private final Workspace workspace;
    /** The vertex that the keys last moved the selection to. */
    private int cursor;

    Editor(Session session) {
        this.session = session;
        this.workspace = session.workspace;
    }

    private Graph graph() {
        return workspace.graph();
    }

    private Set<Integer> selected() {
        return session.pick.get().vertices();
    }

    public void select(IntStream vertices) {
        Set<Integer> inOrder = vertices.boxed().collect(Collectors.toCollection(LinkedHashSet::new));
        session.pick.set(new Pick.OfVertices(inOrder));
    }

    public void selectAll() {
        select(graph().numbers());
    }

    /** Moves on by some numbers. With {@code keep}, the first vertex that was selected stays, to make a pair. */
    public void selectNext(int by, boolean keep) {
        if (graph().n() > 0) {
            int from = selected().contains(cursor)
                    ? cursor
                    : selected().stream().findFirst().orElse(by > 0 ? 0 : 1);
            cursor = Math.floorMod(from + by - 1, graph().n()) + 1;
            select(IntStream.concat(selected().stream().limit(keep ? 1 : 0).mapToInt(v -> v), IntStream.of(cursor)));
        }
    }

    public void delete() {
        if (session.pick.get() instanceof Pick.OfEdge edge) {
            workspace.edit(Edits.removeEdge(graph(), edge.u(), edge.v()));
        } else if (!selected().isEmpty()) {
            boolean shifts =
                    Collections.min(selected()) <= graph().n() - selected().size();
            workspace.edit(Edits.removeVertices(graph(), selected()));
            session.tell(shifts ? "The later vertices have moved down to close the gap in the numbers." : "");
        }
    }

    /** Adds a vertex beside the selected one and joins the two, or else adds one beside the rest. */
    public void addVertex() {
        Graph larger = Edits.addVertex(graph(), null);
        int added = larger.n();
        workspace.editAndFit(Layouts.complete(
                selected().size() == 1
                        ? Edits.addEdge(larger, selected().iterator().next(), added)
                        : larger));
        select(IntStream.of(added));
    }

    /** Joins the two selected vertices if they are not joined, and selects their edge. */
    public void join() {
        List<Integer> ends = List.copyOf(selected());
        if (ends.size() != 2) {
            session.tell("Select two vertices first: Shift+click them, or press N and then Shift+N.");
            return;
        }
        workspace.edit(
                graph().joins(ends.get(0), ends.get(1)) ? graph() : Edits.addEdge(graph(), ends.get(0), ends.get(1)));
        session.pick.set(new Pick.OfEdge(ends.get(0), ends.get(1)));
    }

    public void nudge(int across, int down) {
        double grid = Layouts.gridFor(Layouts.spacingOf(graph()));
        workspace.edit(Edits.move(graph(), selected(), new Point(across * grid, down * grid)));
    }

    public void setDirected(boolean directed) {
        workspace.edit(graph().withEdges(
                        directed
                                ? graph().edges().stream()
                                        .map(edge -> edge.withDirected(true))
                                        .toList()
                                : graph().simpleEdges().stream()
                                        .map(edge -> edge.withDirected(false))
                                        .toList()));
    }

    public void shuffleNumbers() {
        List<Integer> order = graph().numbers().boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(order, new Random(graph().hashCode()));
        workspace.edit(Edits.renumber(graph(), order));
        session.pick.set(Pick.nothing());
    }

    public void layOut(UnaryOperator<Graph> layout) {
        session.layout.cancel();
        workspace.editAndFit(layout.apply(graph()));
    }

    /** The circle is the edit that can be undone; the springs then settle from it. */
    public void layOutWithSprings() {
        layOut(Layouts::circle);
        session.settle();
    }

    /** Puts another graph in place of this one, in a way that can be undone. */
    public void replace(Graph other) {
        session.pick.set(Pick.nothing());
        layOut(unused -> Layouts.isUsable(other) ? Layouts.complete(other) : Layouts.circle(other));
        if (!Layouts.isUsable(other)) {
            session.settle();
        }
    }

    /** The selected vertices with the edges between them, or the whole graph if none are selected. */
    public Graph selection() {
        return selected().isEmpty() ? graph() : Edits.part(graph(), selected());
    }

    /** Adds a copied part beside the graph, and selects it. */
    public void insert(Graph part) {
        int before = graph().n();
        workspace.editAndFit(Edits.beside(graph(), part));
        select(IntStream.rangeClosed(before + 1, graph().n()));
    }

    public void buildTheorem9() {
        Graph built = Generators.theorem9(graph());
        workspace.editAndFit(built);
        session.tell(
                "This is the graph of Atallah's Theorem 9. The sinks of its cheapest orientation are a largest independent set of the graph that you had.");
    }
}
