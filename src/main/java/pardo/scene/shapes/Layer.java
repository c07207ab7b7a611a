package pardo.scene.shapes;

/** The order in which shapes are painted, from the back to the front. */
public enum Layer {
    HULL_RIM,
    HULL,
    BAND,
    EDGE,
    OVERLAY,
    RING,
    POINTER,
    VERTEX,
    LABEL
}
