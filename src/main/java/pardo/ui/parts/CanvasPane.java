package pardo.ui.parts;

import java.util.function.BiConsumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import pardo.graph.Box;
import pardo.graph.Point;
import pardo.scene.shapes.Surface;

/** A canvas that is always the size of its place in the window. It paints at most once a frame, when asked or resized. */
public class CanvasPane extends Region {
    private final Canvas canvas = new Canvas();
    private final Surface surface = new CanvasSurface(canvas.getGraphicsContext2D());
    private final Canvas back = new Canvas();
    private final Surface backSurface = new CanvasSurface(back.getGraphicsContext2D());
    private BiConsumer<Surface, Box> painter = (unused, area) -> {};
    private boolean stale = true;

    public CanvasPane() {
        canvas.setManaged(false);
        getChildren().add(canvas);
        setMinSize(0, 0);
    }

    public final void setPainter(BiConsumer<Surface, Box> painter) {
        this.painter = painter;
    }

    public final Box area() {
        return new Box(0, 0, getWidth(), getHeight());
    }

    public final void repaint() {
        stale = true;
        requestLayout();
    }

    public final void repaintOn(ObservableValue<?>... causes) {
        Widgets.onChange(this::repaint, causes);
    }

    /** A second canvas underneath, for what need not be painted again in every frame. It is sized anew at each call. */
    public final Surface backdrop() {
        if (!getChildren().contains(back)) {
            back.setManaged(false);
            getChildren().add(0, back);
        }
        back.setWidth(getWidth());
        back.setHeight(getHeight());
        back.getGraphicsContext2D().clearRect(0, 0, getWidth(), getHeight());
        return backSurface;
    }

    @Override
    protected final void layoutChildren() {
        if (stale || canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            stale = false;
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            canvas.getGraphicsContext2D().clearRect(0, 0, getWidth(), getHeight());
            if (getWidth() > 0 && getHeight() > 0) {
                painter.accept(surface, area());
            }
        }
    }

    public static Point pointOf(MouseEvent event) {
        return new Point(event.getX(), event.getY());
    }
}
