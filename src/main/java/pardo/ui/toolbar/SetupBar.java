package pardo.ui.toolbar;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import pardo.catalog.Catalog;
import pardo.machine.Model;
import pardo.ui.parts.Widgets;
import pardo.ui.state.Pick;
import pardo.ui.state.Session;
import pardo.ui.state.Workspace;

/** Chooses the algorithm, the example and the model. */
public final class SetupBar extends HBox {
    /** For a program that names no examples of its own. */
    private static final List<String> USUAL = List.of("three-components", "deep-tree", "twelve-values");

    /** {@code mayReplace} asks about unsaved changes, and says whether the graph may go. */
    public SetupBar(Session session, Consumer<String> choose, BooleanSupplier mayReplace) {
        Workspace workspace = session.workspace;
        getStyleClass().add("setup");
        MenuButton algorithms = Widgets.named("algorithm", Widgets.describe(new MenuButton(), "The algorithm"));
        algorithms.setMnemonicParsing(false);
        algorithms.getStyleClass().add(Styles.TEXT_BOLD);
        Map<String, Menu> parts = new LinkedHashMap<>();
        for (Catalog.Entry entry : session.catalog.entries()) {
            MenuItem item = Widgets.item(entry.header().title(), () -> choose.accept(entry.id()));
            item.setId("algorithm-" + entry.id());
            parts.computeIfAbsent(entry.part(), part -> new Menu(part))
                    .getItems()
                    .add(item);
        }
        algorithms.getItems().addAll(parts.values());
        MenuButton examples =
                Widgets.named("example", Widgets.describe(new MenuButton(), "Examples for this algorithm"));
        examples.setMnemonicParsing(false);
        examples.setOnShowing(event -> examples.getItems()
                .setAll((workspace.algorithm().header().examples().isEmpty()
                                ? USUAL
                                : workspace.algorithm().header().examples())
                        .stream()
                                .filter(Catalog::hasExample)
                                .map(name -> Widgets.item(
                                        session.catalog.example(name).title(), () -> {
                                            if ((!workspace.isGraphChanged()
                                                            && workspace
                                                                    .bookmarks
                                                                    .get()
                                                                    .isEmpty())
                                                    || mayReplace.getAsBoolean()) {
                                                session.pick.set(Pick.nothing());
                                                workspace.showExample(name);
                                            }
                                        }))
                                .toList()));
        MenuButton models = Widgets.named(
                "model", Widgets.describe(new MenuButton(), "Which simultaneous reads and writes the machine allows"));
        models.setMinWidth(USE_PREF_SIZE);
        Arrays.stream(Model.values())
                .forEach(model -> models.getItems().add(Widgets.item(model.toString(), () -> workspace.choose(model))));
        Widgets.onChange(
                () -> {
                    algorithms.setText(workspace.algorithm().header().title()
                            + (workspace.draft.get().isEmpty() ? "" : " (yours)"));
                    examples.setText(
                            workspace.origin().get().example().isPresent()
                                    ? workspace.origin().get().title() + (workspace.isGraphChanged() ? " (edited)" : "")
                                    : "Examples");
                    models.setText("Model: " + workspace.setup().get().model());
                },
                workspace.setup(),
                workspace.origin(),
                workspace.changed(),
                workspace.draft);
        getChildren().addAll(algorithms, examples, Widgets.spring(), models);
    }
}
