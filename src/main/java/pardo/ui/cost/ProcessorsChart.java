package pardo.ui.cost;

import atlantafx.base.theme.Styles;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import pardo.graph.Box;
import pardo.graph.Point;
import pardo.machine.Cost;
import pardo.machine.Values;
import pardo.scene.Palette;
import pardo.scene.painters.Plot;
import pardo.scene.shapes.Pen;
import pardo.scene.shapes.Surface;
import pardo.ui.document.OpenDocument;
import pardo.ui.parts.CanvasPane;
import pardo.ui.parts.Widgets;
import pardo.ui.run.Player;
import pardo.ui.run.RealProcessors;
import pardo.ui.settings.Appearance;

/** Time, speed-up and efficiency against P, with the processor counts of Tsin and Chin's theorems marked. */
final class ProcessorsChart extends VBox {
    private static final int POINTS = 48;

    private final OpenDocument document;
    private final Player player;
    private final RealProcessors realProcessors;
    private final Appearance appearance;
    private final GridPane table = Widgets.named("marks", new GridPane());

    ProcessorsChart(OpenDocument document, Player player, RealProcessors realProcessors, Appearance appearance) {
        this.document = document;
        this.player = player;
        this.realProcessors = realProcessors;
        this.appearance = appearance;
        CanvasPane canvas = new CanvasPane();
        canvas.setPainter((surface, area) -> cost().ifPresent(cost -> paint(surface, area, cost)));
        canvas.repaintOn(player.run(), realProcessors.chosen, appearance.look());
        setVgrow(canvas, Priority.ALWAYS);
        table.getStyleClass().add("figures");
        getChildren().addAll(canvas, table);
        Widgets.onChange(this::tabulate, player.run(), realProcessors.chosen);
    }

    private Optional<Cost> cost() {
        return player.run().get().map(run -> run.execution().trace().cost()).filter(cost -> cost.steps() > 0);
    }

    private Map<String, Long> marks() {
        long n = Math.max(1, document.graph().n());
        long lg = Math.max(1, Values.lg(n));
        Map<String, Long> marks = new LinkedHashMap<>();
        marks.put("n", n);
        marks.put("n⌈n/lg² n⌉", n * ((n - 1) / (lg * lg) + 1));
        marks.put("n⌈n/lg n⌉", n * ((n - 1) / lg + 1));
        return marks;
    }

    private void tabulate() {
        table.getChildren().clear();
        cost().ifPresent(cost -> {
            table.addRow(0, cells(Styles.TEXT_MUTED, "", "P", "time", "speed-up", "efficiency"));
            marks().forEach((name, p) -> table.addRow(
                    table.getRowCount(),
                    cells(
                            Styles.TEXT_NORMAL,
                            name,
                            Values.grouped(p),
                            Values.grouped(cost.time(p)),
                            String.format(Locale.ROOT, "%,.1f", p * cost.utilisation(p)),
                            Math.round(100 * cost.utilisation(p)) + "%")));
        });
    }

    private static Node[] cells(String style, String... texts) {
        return Stream.of(texts).map(text -> Widgets.label(text, style)).toArray(Node[]::new);
    }

    private void paint(Surface surface, Box area, Cost cost) {
        Palette palette = appearance.look().get().palette();
        Plot.Axis across =
                Plot.Axis.log("P", 1, (double) Math.max(cost.widest(), Collections.max(marks().values())), 2);
        List<Point> times = LongStream.concat(
                        IntStream.rangeClosed(0, POINTS)
                                .mapToLong(k -> Math.round(Math.pow(across.high(), (double) k / POINTS))),
                        marks().values().stream().mapToLong(p -> p))
                .sorted()
                .distinct()
                .mapToObj(p -> new Point((double) p, (double) cost.time(p)))
                .toList();
        double upper = area.height() * 0.6;
        Plot first = new Plot(
                surface,
                appearance.look().get(),
                new Box(0, 0, area.width(), upper),
                across,
                Plot.Axis.log("", 1, (double) cost.work(), 10));
        first.line("time", times, Pen.solid(palette.series(1), 2), false);
        first.line(
                "speed-up over P = 1",
                times.stream()
                        .map(at -> new Point(at.x(), cost.work() / at.y()))
                        .toList(),
                new Pen(palette.series(2), 2, true),
                false);
        Plot second = new Plot(
                surface,
                appearance.look().get(),
                new Box(0, upper, area.width(), area.height() - upper),
                across,
                Plot.Axis.linear("", 100, share -> Math.round(share) + "%"));
        second.line(
                "efficiency",
                times.stream()
                        .map(at -> new Point(at.x(), 100.0 * cost.work() / at.y() / at.x()))
                        .toList(),
                Pen.solid(palette.series(4), 2),
                false);
        marks().forEach((name, p) -> {
            first.rule(name, (double) p, new Pen(palette.muted(), 1, true));
            second.rule("", (double) p, new Pen(palette.muted(), 1, true));
        });
        Stream.of(first, second)
                .forEach(plot -> plot.rule("", (double) realProcessors.count(), Pen.solid(palette.selection(), 1.5)));
    }
}
