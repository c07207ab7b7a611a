package pardo.ui.cost;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import pardo.catalog.Growth;
import pardo.graph.Box;
import pardo.graph.Family;
import pardo.graph.Point;
import pardo.language.syntax.Header;
import pardo.machine.Values;
import pardo.scene.Palette;
import pardo.scene.painters.Plot;
import pardo.scene.shapes.Pen;
import pardo.scene.shapes.Surface;
import pardo.ui.document.OpenDocument;
import pardo.ui.parts.CanvasPane;
import pardo.ui.parts.Widgets;
import pardo.ui.settings.Appearance;

/** Plots the measured steps and work beside their bounds. */
final class GrowthPane extends VBox {

    private static final List<Integer> LAST = List.of(16, 64, 256, 1024, 2048);

    private final OpenDocument document;
    private final Appearance appearance;
    private final GrowthMeasurement measurement;
    private final ComboBox<Family> family =
            Widgets.choice("family", "The graphs to run on", Family.growing(), Family::title);
    private final ComboBox<Integer> last =
            Widgets.choice("largest", "The largest n", LAST, n -> "to n = " + Values.grouped(n));
    private final Label status = Widgets.named("growth-status", Widgets.paragraph("", Styles.TEXT_MUTED));
    private final CanvasPane canvas = new CanvasPane();
    private final ObservableList<Growth.Row> rows;

    GrowthPane(OpenDocument document, Appearance appearance, GrowthMeasurement measurement) {
        this.document = document;
        this.appearance = appearance;
        this.measurement = measurement;
        this.rows = measurement.rows;
        status.textProperty().bind(measurement.status);
        rows.addListener((ListChangeListener<Growth.Row>) change -> canvas.repaint());
        last.setValue(256);
        Button measure = Widgets.named(
                "measure",
                Widgets.button(
                        "",
                        () -> {
                            if (measurement.busy().get()) {
                                measurement.stop();
                            } else {
                                measurement.measure(family.getValue(), last.getValue());
                            }
                        },
                        Styles.SMALL,
                        Styles.ACCENT));
        Widgets.onChange(() -> measure.setText(measurement.busy().get() ? "Stop" : "Measure"), measurement.busy());
        document.setup().addListener((property, before, after) -> {
            if (!after.algorithm().equals(before.algorithm())) {
                reset();
            }
        });
        reset();
        canvas.setPainter(this::paint);
        canvas.repaintOn(appearance.look());
        setVgrow(canvas, Priority.ALWAYS);
        HBox controls = Widgets.row(4, family, last, measure);
        controls.getStyleClass().add("chooser");
        setMinHeight(0);
        status.setPadding(new Insets(2, 8, 4, 8));
        getChildren().addAll(controls, canvas, status);
    }

    private void reset() {
        measurement.reset();
        family.setValue(Growth.familyOf(document.algorithm()));
    }

    private void paint(Surface surface, Box area) {
        if (!rows.isEmpty()) {
            Header header = document.algorithm().header();
            double half = area.height() / 2;
            plot(
                    surface,
                    new Box(0, 0, area.width(), half),
                    "Steps",
                    header.stepsBound(),
                    Growth.Row::steps,
                    Growth.Row::stepsBound);
            plot(
                    surface,
                    new Box(0, half, area.width(), half),
                    "Work",
                    header.workBound(),
                    Growth.Row::work,
                    Growth.Row::workBound);
        }
    }

    private void plot(
            Surface surface,
            Box area,
            String title,
            String formula,
            ToLongFunction<Growth.Row> measured,
            ToLongFunction<Growth.Row> bound) {
        Palette palette = appearance.look().get().palette();
        Growth.Row end = rows.get(rows.size() - 1);
        double factor = (double) measured.applyAsLong(end) / Math.max(1, bound.applyAsLong(end));
        List<Point> points = rows.stream()
                .map(row -> new Point(row.n(), (double) measured.applyAsLong(row)))
                .toList();
        List<Point> claimed = rows.stream()
                .filter(row -> bound.applyAsLong(end) > 0)
                .map(row -> new Point(row.n(), factor * bound.applyAsLong(row)))
                .toList();
        Box range = Box.around(Stream.concat(points.stream(), claimed.stream()).toList());
        Plot plot = new Plot(
                surface,
                appearance.look().get(),
                area,
                Plot.Axis.log("n", GrowthMeasurement.FIRST, last.getValue(), 2),
                Plot.Axis.log(title, range.y(), range.bottom(), 10));
        plot.line("measured", points, Pen.solid(palette.series(1), 2), true);
        if (!claimed.isEmpty()) {
            String shown = formula.replace("lg(n)^2", "lg² n")
                    .replace("lg(n)^3", "lg³ n")
                    .replace("lg(n)", "lg n")
                    .replace("^2", "²")
                    .replace("^3", "³")
                    .replace("*", "·");
            plot.line(
                    String.format(Locale.ROOT, shown.contains("+") ? "%.1f · (%s)" : "%.1f · %s", factor, shown),
                    claimed,
                    new Pen(palette.ink(), 1.5, true),
                    false);
        }
    }
}
