package pardo.ui.teach;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pardo.ui.parts.Widgets;
import pardo.ui.state.Job;
import pardo.ui.state.Session;

/** A strip above the graph with something to do, the verdict on it, and its buttons. */
abstract class TaskBar extends HBox {
    final Session session;
    final Job job;
    final Label task = Widgets.paragraph("");
    final Label verdict;

    TaskBar(Session session, Feather icon, String verdictId) {
        this.session = session;
        this.job = new Job(session.ui);
        this.verdict = Widgets.named(verdictId, Widgets.paragraph("", Styles.TEXT_BOLD));
        getStyleClass().add("notice");
        VBox words = new VBox(task, verdict);
        setHgrow(words, Priority.ALWAYS);
        getChildren().addAll(new FontIcon(icon), words);
    }
}
