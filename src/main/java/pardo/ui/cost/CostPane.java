package pardo.ui.cost;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import org.controlsfx.control.SegmentedButton;
import pardo.ui.document.OpenDocument;
import pardo.ui.run.Player;
import pardo.ui.run.RealProcessors;
import pardo.ui.settings.Appearance;

/** Chooses among the four views of cost. */
public final class CostPane extends BorderPane {
    public CostPane(
            OpenDocument document,
            Player player,
            RealProcessors realProcessors,
            Appearance appearance,
            GrowthMeasurement growth) {
        Map<String, Node> views = new LinkedHashMap<>();
        views.put("Sections", new SectionsChart(player, appearance));
        views.put("Over time", new TimeChart(player, realProcessors, appearance));
        views.put("Against P", new ProcessorsChart(document, player, realProcessors, appearance));
        views.put("Growth", new GrowthPane(document, appearance, growth));
        SegmentedButton chooser = new SegmentedButton();
        chooser.getStyleClass().add("chooser");
        views.forEach((name, view) -> {
            ToggleButton button = new ToggleButton(name);
            button.getStyleClass().add(Styles.SMALL);
            button.setMinWidth(USE_PREF_SIZE);
            button.setOnAction(event -> {
                button.setSelected(true);
                setCenter(view);
            });
            chooser.getButtons().add(button);
        });
        setTop(chooser);
        chooser.getButtons().get(0).fire();
    }
}
