package pardo.ui.processors;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import pardo.machine.Cost;
import pardo.machine.Step;
import pardo.machine.Team;
import pardo.machine.Values;
import pardo.scene.shapes.Colour;
import pardo.scene.shapes.Pen;
import pardo.story.Moment;
import pardo.ui.document.Selection;
import pardo.ui.parts.CanvasPane;
import pardo.ui.parts.Widgets;
import pardo.ui.run.Inspection;
import pardo.ui.run.Inspector;
import pardo.ui.run.Player;
import pardo.ui.run.RealProcessors;
import pardo.ui.settings.Appearance;

/** Processors against time, with a slider for P on one side and the picked processor's doings on the other. */
public final class ProcessorsPane extends HBox {
    private final ObjectProperty<Selection> selection;
    private final Player player;
    private final Inspector inspector;
    private final RealProcessors realProcessors;
    private final Appearance appearance;
    private final CanvasPane chart = Widgets.named("activity", new CanvasPane());
    private final VBox report = Widgets.named("report", new VBox(1));
    /** Its value is log₂ P. */
    private final Slider slider =
            Widgets.named("processors", Widgets.describe(new Slider(0, 1, 0), "The number of physical processors, P"));

    private final TextField count =
            Widgets.named("processor-count", Widgets.describe(new TextField(), "The number of physical processors, P"));
    private final Label utilisation = Widgets.named("utilisation", Widgets.label("", Styles.TEXT_MUTED));
    private boolean updating;

    public ProcessorsPane(
            ObjectProperty<Selection> selection,
            Player player,
            Inspector inspector,
            RealProcessors realProcessors,
            Appearance appearance) {
        this.selection = selection;
        this.player = player;
        this.inspector = inspector;
        this.realProcessors = realProcessors;
        this.appearance = appearance;
        getStyleClass().add("processors");
        chart.setPainter((surface, area) -> inspector
                .current()
                .get()
                .ifPresent(inspection -> new ActivityChart(
                                surface, appearance.look().get())
                        .paint(
                                schedule(inspection),
                                ActivityChart.plotOf(area, appearance.look().get()),
                                inspection)));
        chart.repaintOn(inspector.current(), realProcessors.chosen, appearance.look());
        chart.setOnMouseClicked(event -> inspector
                .current()
                .get()
                .ifPresent(inspection -> pick(schedule(inspection).pickAt(CanvasPane.pointOf(event)))));
        Widgets.onChange(this::describe, inspector.current(), realProcessors.chosen);
        Widgets.onChange(this::showCount, player.run(), realProcessors.chosen);

        ScrollPane scroller = new ScrollPane(report);
        scroller.setFitToWidth(true);
        scroller.getStyleClass().add("report");
        VBox middle = new VBox(chart, key());
        VBox.setVgrow(chart, Priority.ALWAYS);
        setHgrow(middle, Priority.ALWAYS);
        getChildren().addAll(controls(), middle, scroller);
    }

    private Node controls() {
        slider.getStyleClass().add(Styles.SMALL);
        slider.setBlockIncrement(1);
        slider.valueProperty().addListener((property, before, after) -> {
            if (!updating) {
                realProcessors.chosen.set(Math.round(Math.pow(2, after.doubleValue())));
            }
        });
        count.getStyleClass().add(Styles.SMALL);
        count.setPrefColumnCount(6);
        count.setOnAction(event -> {
            typed(count).ifPresent(realProcessors.chosen::set);
            showCount();
        });
        TextField find = Widgets.named(
                "find-processor",
                Widgets.describe(new TextField(), "Type the number of a virtual processor, and press Enter"));
        find.getStyleClass().add(Styles.SMALL);
        find.setPromptText("Inspect processor no.");
        find.setOnAction(event -> typed(find)
                .ifPresent(number -> selection.set(
                        new Selection.OfProcessor(number - 1, player.focus().to()))));
        selection.addListener((property, before, after) ->
                find.setText(after instanceof Selection.OfProcessor picked ? Team.label(picked.processor()) : ""));
        VBox controls = new VBox(
                3,
                Widgets.row(
                        6,
                        Widgets.firmLabel("Processors", Styles.TEXT_BOLD),
                        Widgets.spring(),
                        Widgets.firmLabel("P ="),
                        count),
                slider,
                utilisation,
                find);
        controls.getStyleClass().add("controls");
        return controls;
    }

    private static OptionalInt typed(TextField field) {
        String digits = field.getText().replaceAll("[\\sPp,]", "");
        return digits.matches("0*[1-9][0-9]{0,8}") ? OptionalInt.of(Integer.parseInt(digits)) : OptionalInt.empty();
    }

    private Node key() {
        HBox key = Widgets.row(5);
        key.getStyleClass().add("key");
        for (Step.Activity activity : Step.Activity.values()) {
            String name = switch (activity) {
                case READ_WRITE -> "reads, writes";
                case READ -> "reads";
                case WRITE -> "writes";
                case LOCAL -> "private work";
                case MASKED -> "masked";
                case IDLE -> "idle";
            };
            CanvasPane sample = new CanvasPane();
            sample.getStyleClass().add("sample");
            sample.setPainter((surface, area) -> {
                surface.box(
                        area.inset(0.5, 0.5),
                        0,
                        Colour.CLEAR,
                        Pen.solid(appearance.look().get().palette().edge(), 0.5));
                new ActivityChart(surface, appearance.look().get()).tile(area, activity, 1);
            });
            sample.repaintOn(appearance.look());
            key.getChildren().addAll(sample, Widgets.label(name + "  ", Styles.TEXT_MUTED));
        }
        return key;
    }

    private Schedule schedule(Inspection inspection) {
        Moment moment = inspection.moment();
        return new Schedule(
                moment.execution().trace(),
                realProcessors.count(),
                moment.focus().to(),
                ActivityChart.plotOf(chart.area(), appearance.look().get()));
    }

    /** The middle of a virtual processor's tile on the screen, if that step is in sight. */
    public Optional<Point2D> screenPointOf(int step, int processor) {
        return inspector
                .current()
                .get()
                .map(this::schedule)
                .flatMap(schedule -> schedule.columns().stream()
                        .filter(column -> column.step() == step)
                        .findFirst()
                        .map(column -> schedule.boxOf(column, processor).centre())
                        .map(point -> chart.localToScreen(point.x(), point.y())));
    }

    /** A tile outside the focus also moves the run to its step. */
    private void pick(Optional<Selection.OfProcessor> tile) {
        tile.ifPresent(picked -> player.move((stops, focus) ->
                picked.step() > focus.from() && picked.step() <= focus.to() ? focus : stops.step(picked.step())));
        selection.set(tile.<Selection>map(picked -> picked)
                .filter(picked -> !picked.equals(selection.get()))
                .orElse(Selection.nothing()));
    }

    private void describe() {
        List<Report.Line> lines = inspector
                .current()
                .get()
                .map(inspection -> Report.of(inspection, realProcessors.count()))
                .orElse(List.of());
        report.getChildren().clear();
        for (Report.Line line : lines) {
            report.getChildren()
                    .add(Widgets.paragraph(
                            line.text(), "tone-" + line.tone().name().toLowerCase(Locale.ROOT)));
        }
    }

    private void showCount() {
        long processors = realProcessors.count();
        Optional<Cost> cost =
                player.run().get().map(run -> run.execution().trace().cost());
        updating = true;
        slider.setMax(Math.max(
                1, Values.lg(Math.max(processors, cost.map(Cost::widest).orElse(1)))));
        if (!slider.isValueChanging()) {
            slider.setValue(Math.log((double) processors) / Math.log(2));
        }
        updating = false;
        count.setText(Values.grouped(processors));
        utilisation.setText(cost.map(each -> String.format(
                        Locale.ROOT,
                        "time %,d · utilisation %.0f%%",
                        each.time(processors),
                        100 * each.utilisation(processors)))
                .orElse(""));
    }
}
