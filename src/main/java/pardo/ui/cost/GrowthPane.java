package pardo.ui.cost;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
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
import pardo.language.Ending;
import pardo.language.runtime.Parameter;
import pardo.language.syntax.Header;
import pardo.machine.Settings;
import pardo.machine.Values;
import pardo.scene.Palette;
import pardo.scene.painters.Plot;
import pardo.scene.shapes.Pen;
import pardo.scene.shapes.Surface;
import pardo.ui.parts.Easel;
import pardo.ui.parts.Widgets;
import pardo.ui.state.Job;
import pardo.ui.state.Session;
import pardo.ui.state.Workspace;

/** Runs the algorithm on a family of graphs in the background, and plots its steps and work beside their bounds. */
final class GrowthPane extends VBox {
    private static final int FIRST = 4;
    private static final List<Integer> LAST = List.of(16, 64, 256, 1024, 2048);

    private final Session session;
    private final Job job;
    private final ComboBox<Family> family =
            Widgets.choice("family", "The graphs to run on", Family.growing(), Family::title);
    private final ComboBox<Integer> last =
            Widgets.choice("largest", "The largest n", LAST, n -> "to n = " + Values.grouped(n));
    private final Label status = Widgets.named("growth-status", Widgets.paragraph("", Styles.TEXT_MUTED));
    private final Easel easel = new Easel();
    private final List<Growth.Row> rows = new ArrayList<>();

    GrowthPane(Session session) {
        this.session = session;
        this.job = new Job(session.ui);
        last.setValue(256);
        Button measure = Widgets.named(
                "measure",
                Widgets.button(
                        "",
                        () -> {
                            if (job.busy().get()) {
                                job.cancel();
                                status.setText("Stopped.");
                            } else {
                                measure();
                            }
                        },
                        Styles.SMALL,
                        Styles.ACCENT));
        Widgets.onChange(() -> measure.setText(job.busy().get() ? "Stop" : "Measure"), job.busy());
        session.workspace.setup().addListener((property, before, after) -> {
            if (!after.algorithm().equals(before.algorithm())) {
                reset();
            }
        });
        reset();
        easel.setPainter(this::paint);
        easel.repaintOn(session.appearance.look());
        setVgrow(easel, Priority.ALWAYS);
        HBox controls = Widgets.row(4, family, last, measure);
        controls.getStyleClass().add("chooser");
        setMinHeight(0);
        status.setPadding(new Insets(2, 8, 4, 8));
        getChildren().addAll(controls, easel, status);
    }

    private void reset() {
        job.cancel();
        rows.clear();
        family.setValue(Growth.familyOf(session.workspace.algorithm()));
        status.setText(
                "Measure runs the algorithm as n doubles. A cost that keeps to its bound runs beside the dashed line.");
        easel.repaint();
    }

    private void measure() {
        Workspace.Setup setup = session.workspace.setup().get();
        Map<String, String> parameters = new TreeMap<>(setup.parameters());
        setup.algorithm().program().parameters().stream()
                .filter(Parameter::namesVertices)
                .map(Parameter::name)
                .forEach(parameters::remove);
        Growth growth = new Growth(setup.algorithm(), family.getValue(), parameters, Settings.recording(setup.model()));
        int to = last.getValue();
        rows.clear();
        status.setText("Running at n = " + FIRST + "…");
        job.start(
                report -> {
                    Optional<Ending> early = growth.measure(
                            FIRST,
                            to,
                            row -> report.execute(() -> {
                                rows.add(row);
                                status.setText("Running at n = " + Values.grouped(2L * row.n()) + "…");
                                easel.repaint();
                            }));
                    report.execute(() -> status.setText(
                            early.map(ending -> "At n = " + (FIRST << rows.size()) + ": " + ending.message())
                                    .orElseGet(this::summary)));
                },
                status::setText);
    }

    private String summary() {
        Growth.Row row = rows.get(rows.size() - 1);
        return "At n = %s: %s steps and %s work.%s"
                .formatted(
                        Values.grouped(row.n()),
                        Values.grouped(row.steps()),
                        Values.grouped(row.work()),
                        row.stepsBound() > 0 || row.workBound() > 0
                                ? " Each bound is scaled to meet its last point."
                                : "");
    }

    private void paint(Surface surface, Box area) {
        if (!rows.isEmpty()) {
            Header header = session.workspace.algorithm().header();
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
        Palette palette = session.look().palette();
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
                session.look(),
                area,
                Plot.Axis.log("n", FIRST, last.getValue(), 2),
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
