package pardo.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import pardo.ui.parts.Command;
import pardo.ui.parts.Widgets;

/** Gives commands their keys, and makes their menu items. */
final class Keys {
    private final List<Command> commands = new ArrayList<>();

    MenuItem item(Command command) {
        commands.add(command);
        MenuItem item = Widgets.item(command.title(), command.action());
        item.setId("menu-" + command.id());
        command.keys().stream().findFirst().ifPresent(item::setAccelerator);
        return item;
    }

    MenuItem item(String id, String title, Runnable action, String... keys) {
        return item(Command.of(id, title, action, keys));
    }

    List<Command> commands() {
        return commands;
    }

    /**
     * A text field keeps all of its own keys, and a control that was reached with Tab keeps the plain ones. A control
     * that was only clicked keeps none, so the arrows always step.
     */
    void listenTo(Scene scene, BooleanSupplier menuIsOpen, Runnable leaveField) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            Node owner = scene.getFocusOwner();
            boolean inForm = Stream.iterate(owner, Objects::nonNull, Node::getParent)
                    .anyMatch(node -> node.getStyleClass().contains("form"));
            boolean tabbed = owner != null
                    && !"graph".equals(owner.getId())
                    && event.getCode() != KeyCode.ESCAPE
                    && !event.getCode().isFunctionKey()
                    && owner.isFocusVisible()
                    && !event.isShortcutDown();
            if (isTyping(owner)
                    && !inForm
                    && (event.getCode() == KeyCode.ESCAPE
                            || (event.getCode() == KeyCode.ENTER && owner instanceof TextField))) {
                Platform.runLater(leaveField);
            } else if (!isTyping(owner) && !inForm && !tabbed && !menuIsOpen.getAsBoolean()) {
                commands.stream()
                        .filter(command -> command.keys().stream().anyMatch(key -> key.match(event)))
                        .findFirst()
                        .ifPresent(command -> {
                            event.consume();
                            command.action().run();
                        });
            }
        });
        // Otherwise a letter that is being typed would also reach the menus' accelerators.
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            boolean plain = !event.isShortcutDown()
                    && !event.isAltDown()
                    && !event.getCode().isFunctionKey()
                    && event.getCode() != KeyCode.TAB;
            if (plain && isTyping(scene.getFocusOwner())) {
                event.consume();
            }
        });
    }

    private static boolean isTyping(@Nullable Node owner) {
        return owner instanceof TextInputControl
                || (owner != null && owner.getStyleClass().contains("takes-keys"));
    }
}
