package pardo.graph;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;

/** A rectangle with its sides along the axes. */
public record Box(double x, double y, double width, double height) {
    public static Box around(Collection<Point> points) {
        if (points.isEmpty()) {
            return new Box(0, 0, 0, 0);
        }
        DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
        return new Box(xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    }

    public static Box centredOn(Point centre, double width, double height) {
        return new Box(centre.x() - width / 2, centre.y() - height / 2, width, height);
    }

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public Point centre() {
        return new Point(x + width / 2, y + height / 2);
    }

    /** Smaller by a margin on every side, though never less than a point. */
    public Box inset(double across, double down) {
        return centredOn(centre(), Math.max(0, width - 2 * across), Math.max(0, height - 2 * down));
    }

    /** The point of the box that is nearest to another. */
    public Point nearest(Point point) {
        return new Point(Math.max(x, Math.min(right(), point.x())), Math.max(y, Math.min(bottom(), point.y())));
    }

    public boolean contains(Point point) {
        return point.x() >= x && point.x() <= right() && point.y() >= y && point.y() <= bottom();
    }

    /** The area that the two have in common. */
    public double overlap(Box other) {
        double across = Math.min(right(), other.right()) - Math.max(x, other.x);
        double down = Math.min(bottom(), other.bottom()) - Math.max(y, other.y);
        return across > 0 && down > 0 ? across * down : 0;
    }
}
