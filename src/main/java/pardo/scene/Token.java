package pardo.scene;

import pardo.graph.Box;
import pardo.graph.Point;

/** A value on its way along a link. It sets out from the node that it leaves, and comes to rest short of the other. */
record Token(Point start, Label label) implements Shape {
    @Override
    public void paint(Surface surface, double opacity) {
        label.paint(surface, opacity);
    }

    @Override
    public Token from(Shape earlier, double share) {
        return new Token(start, label.from(((Token) earlier).label, share));
    }

    @Override
    public Label growing(double share) {
        Box box = label.box();
        Box moved = Box.centredOn(start.towards(box.centre(), share), box.width(), box.height());
        return Label.boxed(moved, label.corner(), label.fill(), label.rim(), label.text(), label.type());
    }
}
