package pardo.ui.parts;

import java.util.List;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Tooltip;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import pardo.teach.Glossary;

/** Wrapped text in which each term of the glossary is underlined, and gives its meaning under the pointer. */
public final class Prose extends TextFlow {
    private final Glossary glossary;

    public Prose(Glossary glossary, String... styles) {
        this.glossary = glossary;
        getStyleClass().addAll(styles);
        setAccessibleRole(AccessibleRole.TEXT);
        setAccessibleText("");
    }

    public void setText(String text) {
        if (!text.equals(getAccessibleText())) {
            getChildren().clear();
            setAccessibleText("");
            append(text, List.of());
        }
    }

    public void append(String text, List<String> styles) {
        setAccessibleText(getAccessibleText() + text);
        getChildren().addAll(glossed(glossary, text, styles));
    }

    public static List<Text> glossed(Glossary glossary, String text, List<String> styles) {
        return glossary.cut(text).stream()
                .map(piece -> {
                    Text node = new Text(piece.text());
                    node.getStyleClass().add("text");
                    node.getStyleClass().addAll(styles);
                    if (!piece.meaning().isEmpty()) {
                        node.getStyleClass().add("term");
                        node.setAccessibleHelp(piece.meaning());
                        // A tooltip is a whole window, so one is made only for a term that the pointer comes to.
                        node.setOnMouseEntered(event -> {
                            node.setOnMouseEntered(null);
                            Tooltip.install(node, Widgets.tooltip(piece.text() + ": " + piece.meaning()));
                        });
                    }
                    return node;
                })
                .toList();
    }
}
