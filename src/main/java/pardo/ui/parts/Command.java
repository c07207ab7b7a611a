package pardo.ui.parts;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.Ikon;

/** Something that the user can do from a menu, and perhaps with keys. The first key is the one that menus show. */
public record Command(String id, String title, List<KeyCombination> keys, Runnable action) {
    public static Command of(String id, String title, Runnable action, String... keys) {
        return new Command(
                id, title, Stream.of(keys).map(KeyCombination::keyCombination).toList(), action);
    }

    public String description() {
        return keys.isEmpty() ? title : title + " (" + keys.get(0).getDisplayText() + ")";
    }

    public Button button(Ikon icon) {
        return Widgets.named(id, Widgets.iconButton(icon, description(), action));
    }
}
