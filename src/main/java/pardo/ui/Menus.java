package pardo.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import pardo.ui.graph.GraphViewModel;
import pardo.ui.parts.Command;
import pardo.ui.parts.Widgets;
import pardo.ui.playback.Moves;
import pardo.ui.state.Pick;
import pardo.ui.state.Session;
import pardo.ui.state.Theme;
import pardo.ui.state.Workspace;

/** The menu bar, and the keys of its commands. */
final class Menus extends MenuBar {
    private final List<Command> commands = new ArrayList<>();

    Menus(Session session, FileActions files, GraphViewModel graph, Moves moves, Runnable quit) {
        Workspace workspace = session.workspace;
        MenuItem undo = item(Command.of("undo", "Undo", workspace::undo, "Shortcut+Z"));
        MenuItem redo = item(Command.of("redo", "Redo", workspace::redo, "Shortcut+Shift+Z", "Shortcut+Y"));
        Widgets.onChange(
                () -> {
                    undo.setDisable(!workspace.canUndo());
                    redo.setDisable(!workspace.canRedo());
                },
                workspace.setup());
        getMenus()
                .addAll(
                        new Menu(
                                "_File",
                                null,
                                item(Command.of("new", "New graph", files::startNew, "Shortcut+N")),
                                item(Command.of("open", "Open…", files::open, "Shortcut+O")),
                                item(Command.of("save", "Save", files::save, "Shortcut+S")),
                                item(Command.of("save-as", "Save as…", files::saveAs, "Shortcut+Shift+S")),
                                new SeparatorMenuItem(),
                                item(Command.of("quit", "Quit", quit, "Shortcut+Q"))),
                        new Menu(
                                "_Edit",
                                null,
                                undo,
                                redo,
                                new SeparatorMenuItem(),
                                item(Command.of("delete", "Delete", graph::deleteSelection, "Delete", "Backspace")),
                                item(Command.of(
                                        "deselect",
                                        "Select nothing",
                                        () -> {
                                            session.pick.set(Pick.nothing());
                                            session.asking.set(Optional.empty());
                                        },
                                        "Esc"))),
                        new Menu(
                                "_Run",
                                null,
                                item(moves.play),
                                item(moves.faster),
                                item(moves.slower),
                                new SeparatorMenuItem(),
                                item(moves.step),
                                item(moves.back),
                                item(moves.into),
                                item(moves.intoBack),
                                item(moves.over),
                                item(moves.nextSection),
                                item(moves.previousSection),
                                item(moves.start),
                                item(moves.end),
                                new SeparatorMenuItem(),
                                item(Command.of("run", "Run again", () -> session.runner.runTo(0), "Shortcut+R"))),
                        new Menu(
                                "_View",
                                null,
                                item(Command.of("fit", "Fit the graph", graph::fit, "F")),
                                item(Command.of(
                                        "zoom-in",
                                        "Zoom in",
                                        () -> graph.zoom(1.25),
                                        "Equals",
                                        "Plus",
                                        "Shift+Equals",
                                        "Add")),
                                item(Command.of("zoom-out", "Zoom out", () -> graph.zoom(0.8), "Minus", "Subtract")),
                                new SeparatorMenuItem(),
                                themes(session)));
    }

    private static Menu themes(Session session) {
        Menu menu = new Menu("Theme");
        ToggleGroup group = new ToggleGroup();
        for (Theme theme : Theme.values()) {
            RadioMenuItem item = new RadioMenuItem(theme.title());
            item.setToggleGroup(group);
            item.setOnAction(event -> session.theme.set(theme));
            Widgets.onChange(() -> item.setSelected(session.theme.get() == theme), session.theme);
            menu.getItems().add(item);
        }
        return menu;
    }

    private MenuItem item(Command command) {
        commands.add(command);
        MenuItem item = Widgets.item(command.title(), command.action());
        item.setId("menu-" + command.id());
        command.keys().stream().findFirst().ifPresent(item::setAccelerator);
        return item;
    }

    /**
     * Gives the commands their keys. A text field keeps all of its own, and a control that was reached with Tab keeps
     * the plain ones. A control that was only clicked keeps none, so the arrows always step.
     */
    void listenTo(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            Node owner = scene.getFocusOwner();
            boolean typing = owner instanceof TextInputControl
                    || (owner != null && owner.getStyleClass().contains("takes-keys"));
            boolean tabbed = owner instanceof Control && owner.isFocusVisible() && !event.isShortcutDown();
            if (!typing && !tabbed && getMenus().stream().noneMatch(Menu::isShowing)) {
                commands.stream()
                        .filter(command -> command.keys().stream().anyMatch(key -> key.match(event)))
                        .findFirst()
                        .ifPresent(command -> {
                            event.consume();
                            command.action().run();
                        });
            }
        });
        // Otherwise a plain key that a control had no use for would reach the menus' accelerators.
        scene.getRoot().addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (scene.getFocusOwner() instanceof TextInputControl
                    && !event.isShortcutDown()
                    && !event.isAltDown()
                    && event.getCode() != KeyCode.TAB) {
                event.consume();
                if (event.getCode() == KeyCode.ESCAPE || event.getCode() == KeyCode.ENTER) {
                    scene.lookup("#graph").requestFocus();
                }
            }
        });
    }
}
