package pardo.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import javafx.application.Application;
import javafx.scene.Scene;
import pardo.scene.Palette;
import pardo.ui.parts.Widgets;
import pardo.ui.state.Session;
import pardo.ui.state.Theme;

/** Dresses a scene in the session's theme. */
final class Styling {
    private Styling() {}

    /** The style sheet takes the colours that carry meaning from the scene's palette, so the two cannot disagree. */
    static void apply(Scene scene, Session session) {
        scene.getStylesheets()
                .add(requireNonNull(Styling.class.getResource("pardo.css")).toExternalForm());
        Widgets.onChange(
                () -> {
                    Theme theme = session.theme.get();
                    Application.setUserAgentStylesheet(
                            (theme == Theme.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
                    Palette palette = theme.palette();
                    scene.getRoot()
                            .setStyle("-pardo-read: %s; -pardo-write: %s; -pardo-selection: %s;"
                                    .formatted(
                                            palette.read().hex(),
                                            palette.write().hex(),
                                            palette.selection().hex()));
                },
                session.theme);
    }
}
