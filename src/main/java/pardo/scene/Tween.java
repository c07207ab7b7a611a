package pardo.scene;

import java.util.Map;
import pardo.graph.Point;

/** The frames between two scenes. Shapes with the same key move; the others fade, and a merged node slides into its heir. */
public record Tween(Scene from, Scene to) {
    static double between(double from, double to, double share) {
        return from + (to - from) * share;
    }

    /** Paints the frame at a time from 0 to 1. */
    public void paint(Surface surface, double time) {
        if (time >= 1) {
            to.paint(surface);
            return;
        }
        double share = time * time * (3 - 2 * time);
        to.paintPaper(surface);
        for (Layer layer : Layer.values()) {
            Map<String, Shape> before = from.layer(layer);
            Map<String, Shape> after = to.layer(layer);
            before.forEach((key, shape) -> {
                if (after.containsKey(key)) {
                    return;
                }
                Point heir = to.heirs.get(key);
                if (heir != null && shape instanceof Disc node) {
                    node.at(node.centre().towards(heir, share)).paint(surface, 1 - share * share * share);
                } else {
                    shape.paint(surface, Math.max(0, 1 - 2 * share));
                }
            });
            after.forEach((key, shape) -> {
                Shape earlier = before.get(key);
                Point source = from.heirs.get(key);
                if (earlier != null && earlier.getClass() == shape.getClass()) {
                    (earlier.equals(shape) ? shape : shape.from(earlier, share)).paint(surface, 1);
                } else if (source != null && shape instanceof Disc node) {
                    node.at(source.towards(node.centre(), share)).paint(surface, 1);
                } else {
                    shape.growing(share).paint(surface, Math.min(1, 2 * share));
                }
            });
        }
    }
}
