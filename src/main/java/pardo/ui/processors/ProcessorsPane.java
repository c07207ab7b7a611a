package pardo.ui.processors;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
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
import pardo.ui.parts.Easel;
import pardo.ui.parts.Widgets;
import pardo.ui.state.Inspection;
import pardo.ui.state.Pick;
import pardo.ui.state.Session;

/** Processors against time, with a slider for P on one side and the picked processor's doings on the other. */
public final class ProcessorsPane extends HBox {
    private final Session session;
    private final Easel chart = Widgets.named("activity", new Easel());
    private final VBox report = Widgets.named("report", new VBox(1));
    /** Its value is log₂ P. */
    private final Slider slider =
            Widgets.named("processors", Widgets.describe(new Slider(0, 1, 0), "The number of physical processors, P"));

    private final TextField count =
            Widgets.named("processor-count", Widgets.describe(new TextField(), "The number of physical processors, P"));
    private final Label utilisation = Widgets.named("utilisation", Widgets.label("", Styles.TEXT_MUTED));
    private boolean updating;

    public ProcessorsPane(Session session) {
        this.session = session;
        getStyleClass().add("processors");
        chart.setPainter((surface, area) -> session.inspection()
                .get()
                .ifPresent(inspection -> new ActivityChart(surface, session.look())
                        .paint(schedule(inspection), ActivityChart.plotOf(area, session.look()), inspection)));
        chart.repaintOn(session.inspection(), session.chosenProcessors, session.appearance.look());
        chart.setOnMouseClicked(event -> session.inspection()
                .get()
                .ifPresent(inspection -> pick(schedule(inspection).pickAt(Easel.pointOf(event)))));
        Widgets.onChange(this::describe, session.inspection(), session.chosenProcessors);
        Widgets.onChange(this::showCount, session.player.run(), session.chosenProcessors);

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
                session.chosenProcessors.set(Math.round(Math.pow(2, after.doubleValue())));
            }
        });
        count.getStyleClass().add(Styles.SMALL);
        count.setPrefColumnCount(6);
        count.setOnAction(event -> {
            typed(count).ifPresent(session.chosenProcessors::set);
            showCount();
        });
        TextField find = Widgets.named(
                "find-processor",
                Widgets.describe(new TextField(), "Type the number of a virtual processor, and press Enter"));
        find.getStyleClass().add(Styles.SMALL);
        find.setPromptText("Inspect processor no.");
        find.setOnAction(event -> typed(find)
                .ifPresent(number -> session.pick.set(
                        new Pick.OfProcessor(number - 1, session.player.focus().to()))));
        session.pick.addListener((property, before, after) ->
                find.setText(after instanceof Pick.OfProcessor picked ? Team.label(picked.processor()) : ""));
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
            Easel sample = new Easel();
            sample.getStyleClass().add("sample");
            sample.setPainter((surface, area) -> {
                surface.box(
                        area.inset(0.5, 0.5),
                        0,
                        Colour.CLEAR,
                        Pen.solid(session.look().palette().edge(), 0.5));
                new ActivityChart(surface, session.look()).tile(area, activity, 1);
            });
            sample.repaintOn(session.appearance.look());
            key.getChildren().addAll(sample, Widgets.label(name + "  ", Styles.TEXT_MUTED));
        }
        return key;
    }

    private Schedule schedule(Inspection inspection) {
        Moment moment = inspection.moment();
        return new Schedule(
                moment.execution().trace(),
                session.processors(),
                moment.focus().to(),
                ActivityChart.plotOf(chart.area(), session.look()));
    }

    /** The middle of a virtual processor's tile on the screen, if that step is in sight. */
    public Optional<Point2D> screenPointOf(int step, int processor) {
        return session.inspection()
                .get()
                .map(this::schedule)
                .flatMap(schedule -> schedule.columns().stream()
                        .filter(column -> column.step() == step)
                        .findFirst()
                        .map(column -> schedule.boxOf(column, processor).centre())
                        .map(point -> chart.localToScreen(point.x(), point.y())));
    }

    /** A tile outside the focus also moves the run to its step. */
    private void pick(Optional<Pick.OfProcessor> tile) {
        tile.ifPresent(picked -> session.player.move((stops, focus) ->
                picked.step() > focus.from() && picked.step() <= focus.to() ? focus : stops.step(picked.step())));
        session.pick.set(tile.<Pick>map(picked -> picked)
                .filter(picked -> !picked.equals(session.pick.get()))
                .orElse(Pick.nothing()));
    }

    private void describe() {
        List<Report.Line> lines = session.inspection()
                .get()
                .map(inspection -> Report.of(inspection, session.processors()))
                .orElse(List.of());
        report.getChildren().clear();
        for (Report.Line line : lines) {
            report.getChildren()
                    .add(Widgets.paragraph(
                            line.text(), "tone-" + line.tone().name().toLowerCase(Locale.ROOT)));
        }
    }

    private void showCount() {
        long processors = session.processors();
        Optional<Cost> cost =
                session.player.run().get().map(run -> run.execution().trace().cost());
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
