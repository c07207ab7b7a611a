package pardo.ui.run;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import pardo.ui.document.OpenDocument;
import pardo.ui.document.Selection;

/** Keeps the selection true to the graph, and works out what it means at the moment on show. */
public final class Inspector {
    private final ReadOnlyObjectWrapper<Optional<Inspection>> current = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObjectProperty<Selection> selection;
    private final Player player;

    public Inspector(OpenDocument document, ObjectProperty<Selection> selection, Player player) {
        this.selection = selection;
        this.player = player;
        player.moment().addListener((property, before, after) -> inspect());
        selection.addListener((property, before, after) -> {
            player.pick(
                    after instanceof Selection.OfEdge edge
                            ? List.of(edge.u(), edge.v())
                            : after.vertices().stream().limit(2).toList());
            inspect();
        });
        document.setup().addListener((property, before, after) -> {
            boolean edgeIsGone = selection.get() instanceof Selection.OfEdge edge
                    && !after.graph().joins(edge.u(), edge.v());
            if (edgeIsGone
                    || after.opening() != before.opening()
                    || after.graph().n() != before.graph().n()
                    || selection.get() instanceof Selection.OfCell) {
                selection.set(Selection.nothing());
            }
        });
    }

    public ReadOnlyObjectProperty<Optional<Inspection>> current() {
        return current.getReadOnlyProperty();
    }

    private void inspect() {
        Optional<Inspection> last = current.get();
        current.set(player.moment().get().map(moment -> {
            Optional<Inspection> same = last.filter(each -> each.moment().execution() == moment.execution()
                    && each.moment().focus().equals(moment.focus()));
            return new Inspection(
                    moment, same.map(Inspection::touches).orElseGet(() -> new Touches(moment)), selection.get());
        }));
    }
}
