package pardo.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import pardo.graph.Box;
import pardo.graph.Family;
import pardo.graph.Graph;
import pardo.graph.Layouts;
import pardo.graph.Point;
import pardo.language.Execution;
import pardo.scene.Camera;
import pardo.scene.Look;
import pardo.scene.Palette;
import pardo.scene.Subject;
import pardo.scene.painters.Composer;
import pardo.scene.shapes.Curve;
import pardo.scene.shapes.Disc;
import pardo.scene.shapes.Link;
import pardo.scene.shapes.Scene;
import pardo.scene.shapes.Tween;
import pardo.story.Moment;
import pardo.story.Outline;
import pardo.testing.Runs;
import pardo.ui.Launcher;
import pardo.ui.parts.CanvasPane;

/** One frame of pointer jumping on a grid of 1,000 vertices, rendered to pixels, against a bare canvas. */
@State(Scope.Benchmark)
public class Frames {
    private static final Box SCREEN = new Box(0, 0, 1920, 1080);

    private final List<Consumer<GraphicsContext>> bareShapes = new ArrayList<>();
    private final Canvas canvas = new Canvas(SCREEN.width(), SCREEN.height());
    private CanvasPane easel;
    private WritableImage pixels;
    private Tween tween;

    @Setup
    public void prepare() {
        Launcher.hushJavaFx();
        Platform.startup(() -> {});
        Graph graph = Layouts.complete(Family.GRID.make(1000, 0, 1));
        Execution run = Runs.recorded("components", graph, Map.of());
        Outline jump = Outline.of(run, run.trace().replay())
                .find(List.of("Iteration 1", "Jump 2 of 10"))
                .orElseThrow();
        IntFunction<Scene> at = step -> Composer.compose(
                Subject.of(graph, Moment.at(run, step)), Camera.fitting(graph), SCREEN, new Look(Palette.LIGHT, 1));
        tween = new Tween(at.apply(jump.first() - 1), at.apply(jump.last()));
        easel = new CanvasPane();
        easel.resize(SCREEN.width(), SCREEN.height());
        int still = tween.stillLayers();
        tween.paintStill(easel.backdrop(), still);
        easel.setPainter((surface, area) -> tween.paintMoving(surface, still, 0.5));
        pixels = new WritableImage((int) SCREEN.width(), (int) SCREEN.height());
        tween.to().shapes().forEach(shape -> {
            if (shape instanceof Disc disc) {
                Point corner = disc.centre().minus(new Point(disc.radius(), disc.radius()));
                bareShapes.add(
                        graphics -> graphics.fillOval(corner.x(), corner.y(), 2 * disc.radius(), 2 * disc.radius()));
            } else if (shape instanceof Link link) {
                Curve curve = link.curve();
                bareShapes.add(graphics -> graphics.strokeLine(
                        curve.from().x(),
                        curve.from().y(),
                        curve.to().x(),
                        curve.to().y()));
            }
        });
    }

    @TearDown
    public void close() {
        Platform.exit();
    }

    private WritableImage render(Node node, Runnable painting) {
        return CompletableFuture.supplyAsync(
                        () -> {
                            painting.run();
                            return node.snapshot(null, pixels);
                        },
                        Platform::runLater)
                .join();
    }

    @Benchmark
    public WritableImage bare() {
        return render(canvas, () -> {
            canvas.getGraphicsContext2D().clearRect(0, 0, SCREEN.width(), SCREEN.height());
            canvas.getGraphicsContext2D().setFill(Color.BLACK);
            bareShapes.forEach(shape -> shape.accept(canvas.getGraphicsContext2D()));
        });
    }

    @Benchmark
    public WritableImage tweened() {
        return render(easel, easel::repaint);
    }
}
