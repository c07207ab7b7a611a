package pardo.ui;

import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import pardo.ui.graph.DrawingHint;
import pardo.ui.graph.GraphMenu;
import pardo.ui.graph.GraphPane;
import pardo.ui.graph.GraphViewModel;
import pardo.ui.memory.MemoryPane;
import pardo.ui.parts.Widgets;
import pardo.ui.playback.NarrationPane;
import pardo.ui.processors.ProcessorsPane;
import pardo.ui.teach.ChallengeBar;
import pardo.ui.teach.ExerciseBar;
import pardo.ui.teach.QuestionPane;
import pardo.ui.toolbar.ParameterBar;

/** The graph with the panes round it. */
final class Panes {
    /** The graph's share of the width. */
    private static final double STAGE = 0.635;

    private static final double STAGE_WHILE_EDITING = 0.48;

    final GraphViewModel graph;
    final GraphPane drawing;
    final MemoryPane memory;
    final ProcessorsPane processors;
    final SidePanes side;
    /** The graph with the strips above it and the narration below. The projector borrows it. */
    final BorderPane theatre;

    final SplitPane all;
    private final StackPane theatreSeat = new StackPane();

    Panes(Session session, Actions actions) {
        SplitPanes splits = new SplitPanes(session.preferences);
        graph = new GraphViewModel(
                session.document,
                session.editor,
                session.selection,
                session.picker,
                session.runner,
                session.inspector,
                session.quiz,
                session.appearance);
        memory = new MemoryPane(
                session.document,
                session.selection,
                session.inspector,
                session.debugger,
                session.explainer,
                session.appearance);
        processors = new ProcessorsPane(
                session.selection, session.player, session.inspector, session.realProcessors, session.appearance);
        drawing = new GraphPane(
                session.document,
                session.selection,
                session.player,
                session.quiz,
                session.appearance,
                graph,
                new DrawingHint(
                        session.document,
                        session.selection,
                        session.picker,
                        session.player,
                        session.quiz,
                        session.appearance,
                        graph),
                new GraphMenu(graph, session.editor, session.selection, session.explainer));
        side = new SidePanes(session, splits, memory, actions);
        QuestionPane question = new QuestionPane(session.player, session.quiz, session.glossary);
        NarrationPane narration = new NarrationPane(
                session.bookmarks, session.runner, session.player, session.glossary, session.appearance);
        Widgets.onChange(() -> Widgets.show(narration, !question.isVisible()), question.visibleProperty());
        theatre = new BorderPane(
                drawing,
                new VBox(
                        new ParameterBar(session.document, session.selection, session.picker, session.player),
                        new ChallengeBar(session.judge),
                        new ExerciseBar(session.checker, session.editor),
                        new ExportBar(actions.exports),
                        new NoticeBar(session.notices)),
                null,
                new VBox(narration, question),
                null);
        // Wrapped text asks for a great height until it knows its width, which would push the dividers away.
        theatre.setMinSize(300, 200);
        seatTheatre();
        processors.setMinWidth(0);
        SplitPane.setResizableWithParent(processors, false);
        SplitPane above = splits.split("stage", Orientation.HORIZONTAL, STAGE, theatreSeat, side.split);
        all = splits.split("all", Orientation.VERTICAL, 0.785, above, processors);
        session.document.draft().addListener((property, before, after) -> {
            if (before.isEmpty() || after.isEmpty()) {
                splits.restore(above, after.isEmpty() ? STAGE : STAGE_WHILE_EDITING);
            }
        });
    }

    /** Takes the theatre back from the projector. */
    void seatTheatre() {
        theatreSeat.getChildren().setAll(theatre);
    }
}
