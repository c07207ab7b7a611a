package pardo.ui.toolbar;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import pardo.catalog.Catalog;
import pardo.formats.OwnProgram;
import pardo.formats.ProgramId;
import pardo.machine.Model;
import pardo.ui.document.OpenDocument;
import pardo.ui.parts.Widgets;

/** Chooses the algorithm, the example and the model. */
public final class SetupBar extends HBox {
    /** For a program that names no examples of its own. */
    private static final List<String> USUAL = List.of("three-components", "deep-tree", "twelve-values");

    public SetupBar(Catalog catalog, OpenDocument document, Consumer<ProgramId> choose, Consumer<String> showExample) {

        getStyleClass().add("setup");
        MenuButton algorithms = Widgets.named("algorithm", Widgets.describe(new MenuButton(), "The algorithm"));
        algorithms.setMnemonicParsing(false);
        algorithms.getStyleClass().add(Styles.TEXT_BOLD);
        Map<String, Menu> parts = new LinkedHashMap<>();
        for (Catalog.Entry entry : catalog.entries()) {
            MenuItem item = Widgets.item(entry.header().title(), () -> choose.accept(ProgramId.builtIn(entry.id())));
            item.setId("algorithm-" + entry.id());
            parts.computeIfAbsent(entry.part(), part -> new Menu(part))
                    .getItems()
                    .add(item);
        }
        MenuItem own = Widgets.item(
                "", () -> document.get().program().map(OwnProgram::id).ifPresent(choose));
        own.setId("algorithm-own");
        MenuItem line = new SeparatorMenuItem();
        line.visibleProperty().bind(own.visibleProperty());
        algorithms.getItems().addAll(own, line);
        algorithms.getItems().addAll(parts.values());
        MenuButton examples =
                Widgets.named("example", Widgets.describe(new MenuButton("Examples"), "Examples for this algorithm"));
        examples.setMnemonicParsing(false);
        examples.setOnShowing(event -> examples.getItems()
                .setAll((document.algorithm().header().examples().isEmpty()
                                ? USUAL
                                : document.algorithm().header().examples())
                        .stream()
                                .filter(Catalog::hasExample)
                                .map(name -> Widgets.item(
                                        (document.origin().get().example().equals(Optional.of(name)) ? "✓ " : "")
                                                + catalog.example(name).title(),
                                        () -> showExample.accept(name)))
                                .toList()));
        MenuButton models = Widgets.named(
                "model", Widgets.describe(new MenuButton(), "Which simultaneous reads and writes the machine allows"));
        models.setMinWidth(USE_PREF_SIZE);
        Arrays.stream(Model.values())
                .forEach(model -> models.getItems().add(Widgets.item(model.toString(), () -> document.choose(model))));
        Widgets.onChange(
                () -> {
                    own.setVisible(document.get().program().isPresent());
                    own.setText(document.get()
                            .program()
                            .map(program -> "Your program: " + program.fileName())
                            .orElse(""));
                    algorithms.setText(document.algorithm().header().title()
                            + (document.draft().get().isEmpty() ? "" : " (yours)"));

                    models.setText("Model: " + document.setup().get().model());
                },
                document.setup(),
                document.value());
        getChildren().addAll(algorithms, examples, Widgets.spring(), models);
    }
}
