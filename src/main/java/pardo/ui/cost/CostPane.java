package pardo.ui.cost;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import pardo.ui.parts.Widgets;
import pardo.ui.state.Session;

/** Chooses among the four views of cost. */
public final class CostPane extends BorderPane {
    public CostPane(Session session) {
        Map<String, Node> views = new LinkedHashMap<>();
        views.put("Sections", new SectionsChart(session));
        views.put("Over time", new TimeChart(session));
        views.put("Against P", new ProcessorsChart(session));
        views.put("Growth", new GrowthPane(session));
        ToggleGroup group = new ToggleGroup();
        HBox chooser = Widgets.row(4);
        chooser.getStyleClass().add("chooser");
        views.forEach((name, view) -> {
            ToggleButton button = new ToggleButton(name);
            button.getStyleClass().add(Styles.SMALL);
            button.setToggleGroup(group);
            button.setOnAction(event -> {
                button.setSelected(true);
                setCenter(view);
            });
            chooser.getChildren().add(button);
        });
        setTop(chooser);
        ((ToggleButton) chooser.getChildren().get(0)).fire();
    }
}
