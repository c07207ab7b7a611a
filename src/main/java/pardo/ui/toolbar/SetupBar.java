package pardo.ui.toolbar;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import pardo.catalog.Catalog;
import pardo.machine.Model;
import pardo.ui.document.OpenDocument;
import pardo.ui.document.Selection;
import pardo.ui.parts.Widgets;

/** Chooses the algorithm, the example and the model. */
public final class SetupBar extends HBox {
    /** For a program that names no examples of its own. */
    private static final List<String> USUAL = List.of("three-components", "deep-tree", "twelve-values");

    /** {@code mayReplace} asks about unsaved changes, and says whether the graph may go. */
    public SetupBar(
            Catalog catalog,
            OpenDocument document,
            ObjectProperty<Selection> selection,
            Consumer<String> choose,
            BooleanSupplier mayReplace) {

        getStyleClass().add("setup");
        MenuButton algorithms = Widgets.named("algorithm", Widgets.describe(new MenuButton(), "The algorithm"));
        algorithms.setMnemonicParsing(false);
        algorithms.getStyleClass().add(Styles.TEXT_BOLD);
        Map<String, Menu> parts = new LinkedHashMap<>();
        for (Catalog.Entry entry : catalog.entries()) {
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
                .setAll((document.algorithm().header().examples().isEmpty()
                                ? USUAL
                                : document.algorithm().header().examples())
                        .stream()
                                .filter(Catalog::hasExample)
                                .map(name -> Widgets.item(catalog.example(name).title(), () -> {
                                    if ((!document.isGraphChanged()
                                                    && document.bookmarks.get().isEmpty())
                                            || mayReplace.getAsBoolean()) {
                                        selection.set(Selection.nothing());
                                        document.showExample(name);
                                    }
                                }))
                                .toList()));
        MenuButton models = Widgets.named(
                "model", Widgets.describe(new MenuButton(), "Which simultaneous reads and writes the machine allows"));
        models.setMinWidth(USE_PREF_SIZE);
        Arrays.stream(Model.values())
                .forEach(model -> models.getItems().add(Widgets.item(model.toString(), () -> document.choose(model))));
        Widgets.onChange(
                () -> {
                    algorithms.setText(document.algorithm().header().title()
                            + (document.draft.get().isEmpty() ? "" : " (yours)"));
                    examples.setText(
                            document.origin().get().example().isPresent()
                                    ? document.origin().get().title() + (document.isGraphChanged() ? " (edited)" : "")
                                    : "Examples");
                    models.setText("Model: " + document.setup().get().model());
                },
                document.setup(),
                document.origin(),
                document.changed(),
                document.draft);
        getChildren().addAll(algorithms, examples, Widgets.spring(), models);
    }
}
