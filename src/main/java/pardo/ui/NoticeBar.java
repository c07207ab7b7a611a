package pardo.ui;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pardo.ui.parts.Widgets;
import pardo.ui.state.Notice;
import pardo.ui.state.Session;

/** The strip above the graph that shows the latest notice. */
final class NoticeBar extends HBox {
    NoticeBar(Session session) {
        getStyleClass().add("notice");
        Widgets.onChange(
                () -> {
                    Optional<Notice> shown = session.notice.get();
                    Widgets.show(this, shown.isPresent());
                    getChildren().clear();
                    shown.ifPresent(notice -> {
                        pseudoClassStateChanged(Styles.STATE_DANGER, notice.isFailure());
                        getChildren()
                                .addAll(
                                        new FontIcon(notice.isFailure() ? Feather.ALERT_TRIANGLE : Feather.INFO),
                                        Widgets.named("notice", Widgets.paragraph(notice.text())),
                                        Widgets.spring());
                        notice.offer()
                                .ifPresent(offer -> getChildren()
                                        .add(Widgets.named(
                                                "offer", Widgets.button(offer.title(), offer.action(), Styles.SMALL))));
                        getChildren().add(Widgets.iconButton(Feather.X, "Close this message", () -> session.tell("")));
                    });
                },
                session.notice);
    }
}
