package pardo.scene.shapes;

/** One thing in a scene. It knows how to paint itself, and how to get here from what it was in the scene before. */
public interface Shape {
    void paint(Surface surface, double opacity);

    /** This shape a {@code share} of the way from {@code earlier}, which is of the same class. */
    Shape from(Shape earlier, double share);

    /** This shape while it appears, if it does more than fade in. */
    default Shape growing(double share) {
        return this;
    }
}
