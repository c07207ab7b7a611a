package pardo.ui.graph;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import pardo.graph.Box;
import pardo.graph.Point;
import pardo.scene.shapes.Layer;
import pardo.scene.shapes.Pen;
import pardo.scene.shapes.Scene;
import pardo.scene.shapes.Surface;
import pardo.scene.shapes.Tween;
import pardo.scene.shapes.Viewport;
import pardo.teach.Question;
import pardo.ui.parts.Easel;
import pardo.ui.parts.Widgets;
import pardo.ui.state.Pick;
import pardo.ui.state.Session;

/** The scene of the current moment, tweened from the one before. */
public final class GraphPane extends StackPane {
    private static final double TWEEN_SECONDS = 0.65;
    private static final int MOST_EXPLAINED = 4;

    private final Session session;
    private final GraphViewModel model;
    private final Easel easel = Widgets.named("graph", new Easel());
    private final Gestures gestures;
    private final PropertyCard card;
    private final DoubleProperty time = new SimpleDoubleProperty(1);
    private final HBox choices = Widgets.named("choices", new HBox(4));
    private final Timeline clock = new Timeline();
    private Tween tween;
    private int stillLayers;
    private boolean stale = true;
    private boolean moved;

    public GraphPane(Session session, GraphViewModel model) {
        this.session = session;
        this.model = model;
        this.card = new PropertyCard(session, easel::requestFocus);
        this.gestures = new Gestures(model, easel, point -> {
            session.pick.set(model.pickAt(point));
            activateSelection();
        });
        this.tween = new Tween(model.scene(), model.scene());
        easel.setFocusTraversable(true);
        easel.setAccessibleText("The graph");
        easel.setPainter(this::paint);
        easel.repaintOn(time, session.snap);
        Widgets.onChange(
                () -> recompose(false),
                session.workspace.setup(),
                session.runner.current(),
                session.inspection(),
                session.pick,
                session.appearance.look(),
                session.quiz.chosen(),
                model.camera());
        session.player
                .moment()
                .addListener((property, before, after) -> recompose(before.isPresent()
                        && after.isPresent()
                        && before.get().execution() == after.get().execution()));

        Label hint = Widgets.named("hint", Widgets.label("", "hint"));
        hint.setMouseTransparent(true);
        Widgets.onChange(
                () -> hint.setText(hintText()),
                session.asking,
                session.appearance.projection,
                session.quiz.question(),
                session.pick,
                session.player.moment(),
                session.workspace.setup());
        hint.visibleProperty().bind(hint.textProperty().isNotEmpty());
        Button fit = Widgets.named("fit", Widgets.iconButton(Feather.MAXIMIZE, "Fit the graph (F)", model::fit));
        fit.visibleProperty().bind(session.appearance.projection.isEqualTo(0));
        setAlignment(hint, Pos.BOTTOM_CENTER);
        setAlignment(fit, Pos.TOP_LEFT);
        getChildren().addAll(easel, hint, fit, choices, card);
        choices.setManaged(false);
        Widgets.onChange(this::offerChoices, session.quiz.question());
        session.quiz.question().addListener((property, before, after) -> recompose(true));
        session.player
                .moment()
                .addListener((property, before, after) -> easel.setAccessibleText(after.map(moment ->
                                "The graph. " + moment.heading() + ". " + moment.remark() + " " + moment.narration())
                        .orElse("The graph")));
        setMinSize(200, 140);
        easel.setOnContextMenuRequested(this::showMenu);
    }

    public void takeFocus() {
        easel.requestFocus();
    }

    /** Answers the open question with the selection, or else opens its form on the side away from it. */
    public void activateSelection() {
        Pick pick = session.pick.get();
        if (session.quiz.question().get().isPresent()) {
            session.quiz.click(pick);
            return;
        }
        int vertex = pick instanceof Pick.OfEdge edge
                ? edge.u()
                : pick.vertices().stream().findFirst().orElse(0);
        setAlignment(card, vertex > 0 && model.placeOf(vertex).x() > getWidth() / 2 ? Pos.TOP_LEFT : Pos.TOP_RIGHT);
        setMargin(card, new Insets(8));
        card.open();
    }

    private String hintText() {
        if (session.appearance.projection.get() > 0
                || session.quiz.question().get().isPresent()) {
            return "";
        }
        if (session.asking.get().isPresent()) {
            return session.asking.get().get().hint();
        }
        if (model.drawsIntervals()) {
            return session.player.focus().to() == 0 || session.workspace.graph().n() == 0
                    ? "Drag in the open for a new interval  ·  Drag one by its end or its middle"
                    : "";
        }
        if (session.player.focus().to() == 0
                && (session.pick.get() instanceof Pick.OfEdge
                        || !session.pick.get().vertices().isEmpty())) {
            return "Enter or a double click edits it  ·  Delete removes it  ·  Shift+drag selects more";
        }
        return session.player.focus().to() == 0 || session.workspace.graph().n() == 0
                ? "Click for a new vertex  ·  Drag a vertex to move it, or onto another for an edge  ·  Press → to step"
                : "";
    }

    private void showMenu(ContextMenuEvent event) {
        Point point = new Point(event.getX(), event.getY());
        ContextMenu menu = new ContextMenu();
        model.scene().marksAt(point).stream()
                .limit(MOST_EXPLAINED)
                .forEach(hit -> menu.getItems()
                        .add(Widgets.item(
                                "Why this value?  "
                                        + (hit.figure().legend().isEmpty()
                                                ? hit.figure().name()
                                                : hit.figure().legend())
                                        + ", at vertex " + hit.mark().a(),
                                () -> session.explainer.explain(hit.figure(), hit.mark()))));
        Pick hit = model.pickAt(point);
        if (model.isOverGraph(point) && !hit.equals(Pick.nothing())) {
            session.pick.set(hit);
            menu.getItems()
                    .addAll(
                            Widgets.item(
                                    hit instanceof Pick.OfEdge ? "Weight, direction…" : "Name, number, cost…",
                                    this::activateSelection),
                            Widgets.item("Delete", session.editor::delete));
        }
        menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
    }

    /** Puts the answers to a question of choice beside its vertex. */
    private void offerChoices() {
        Optional<Question> question = session.quiz.question().get();
        choices.getChildren()
                .setAll(question.stream()
                        .flatMap(open -> open.choices().stream())
                        .map(choice ->
                                Widgets.button(choice, () -> session.quiz.answer(choice), Styles.ACCENT, "choice"))
                        .toList());
    }

    private void placeChoices() {
        session.quiz
                .question()
                .get()
                .filter(open -> open.about() > 0)
                .map(open -> model.placeOf(open.about()))
                .ifPresent(at -> {
                    choices.applyCss();
                    choices.autosize();
                    double below = at.y() + model.scene().viewport().radius() + 12;
                    choices.relocate(
                            Math.max(0, at.x() - choices.getWidth() / 2),
                            Math.min(below, getHeight() - choices.getHeight()));
                    choices.layout();
                });
    }

    private void recompose(boolean tweened) {
        stale = true;
        moved |= tweened && !session.appearance.reducedMotion.get();
        easel.repaint();
    }

    private void paint(Surface surface, Box area) {
        if (stale || !area.equals(model.scene().area())) {
            Scene before = model.scene();
            tween = new Tween(before, model.compose(area));
            stillLayers = moved ? tween.stillLayers() : Layer.values().length;
            tween.paintStill(easel.backdrop(), stillLayers);
            clock.stop();
            time.set(moved ? 0 : 1);
            if (moved) {
                double seconds =
                        Math.min(TWEEN_SECONDS, 0.85 / session.player.speed().get());
                clock.getKeyFrames().setAll(new KeyFrame(Duration.seconds(seconds), new KeyValue(time, 1)));
                clock.playFromStart();
            }
            placeChoices();
            stale = false;
            moved = false;
        }
        tween.paintMoving(surface, stillLayers, time.get());
        if (session.snap.get() && session.player.focus().to() == 0) {
            paintGrid(surface, model.scene().viewport());
        }
        gestures.paintPreview(surface, session.look());
    }

    private void paintGrid(Surface surface, Viewport viewport) {
        double side = model.grid() * viewport.scale();
        for (double x = viewport.offset().x() % side;
                side >= 8 && x < viewport.panel().right();
                x += side) {
            for (double y = viewport.offset().y() % side; y < viewport.panel().bottom(); y += side) {
                surface.box(
                        Box.centredOn(new Point(x, y), 1.5, 1.5),
                        0,
                        session.look().palette().edge().faded(0.7),
                        Pen.NONE);
            }
        }
    }
}
