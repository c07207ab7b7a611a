package pardo.graph;

import java.util.List;
import java.util.function.UnaryOperator;

/** Pushes points apart until none is too near another. */
public final class Spreading {
    /** Each round looks at every pair. */
    private static final int MOST_POINTS = 300;

    private static final int MOST_ROUNDS = 80;

    private Spreading() {}

    /** {@code keep} brings a point that was pushed back to where it may be. Too many points are left as they are. */
    public static List<Point> apart(List<Point> points, double least, UnaryOperator<Point> keep) {
        Point[] at = points.toArray(Point[]::new);
        boolean pushed = at.length <= MOST_POINTS;
        for (int round = 0; round < MOST_ROUNDS && pushed; round++) {
            pushed = false;
            for (int i = 0; i < at.length; i++) {
                for (int j = 0; j < i; j++) {
                    Point gap = at[i].minus(at[j]);
                    if (gap.length() < least - 0.5) {
                        Point push = gap.plus(Point.polar(0.5, i + j)).unit().times((least - gap.length()) / 2);
                        at[i] = keep.apply(at[i].plus(push));
                        at[j] = keep.apply(at[j].minus(push));
                        pushed = true;
                    }
                }
            }
        }
        return List.of(at);
    }
}
