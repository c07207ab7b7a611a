package pardo.ui;

import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import pardo.teach.Lesson;
import pardo.ui.cost.CostPane;
import pardo.ui.cost.GrowthMeasurement;
import pardo.ui.graph.EdgeTextPane;
import pardo.ui.memory.MemoryPane;
import pardo.ui.parts.Widgets;
import pardo.ui.program.DebugPane;
import pardo.ui.program.OutlinePane;
import pardo.ui.program.ProgramPane;
import pardo.ui.teach.LessonPane;

/** The two tab panes beside the graph. A lesson and the cost charts need the whole height, and get it while they are open. */
final class SidePanes {
    private static final double USUAL = 0.55;
    private static final double EDITING = 0.72;

    final SplitPane split;
    final ProgramPane program;
    private final SplitPanes panes;
    private final TabPane upper;
    private final TabPane lower;
    private final Tab lesson;
    private final Tab cost;

    SidePanes(Session session, SplitPanes panes, MemoryPane memory, Actions actions) {
        this.panes = panes;
        lesson = Widgets.lazyTab(
                "Lesson",
                () -> new LessonPane(
                        session.catalog,
                        session.progress,
                        session.glossary,
                        session.openLesson.shown,
                        actions.tutor::follow));
        program = new ProgramPane(
                session.document,
                actions.programs::editCopy,
                session.player,
                session.debugger,
                session.glossary,
                session.appearance,
                session.notices);
        cost = Widgets.lazyTab(
                "Cost",
                () -> new CostPane(
                        session.document,
                        session.player,
                        session.realProcessors,
                        session.appearance,
                        new GrowthMeasurement(session.document, session.jobs)));
        upper = SplitPanes.tabs(
                new Tab("Program", program),
                lesson,
                Widgets.lazyTab("Outline", () -> new OutlinePane(session.player)),
                Widgets.lazyTab("Edges", () -> new EdgeTextPane(session.document)));
        lower = SplitPanes.tabs(
                new Tab("Memory", memory),
                cost,
                Widgets.lazyTab("Debug", () -> new DebugPane(session.debugger)),
                Widgets.lazyTab(
                        "Reference",
                        () -> new LessonPane(
                                session.catalog,
                                session.progress,
                                session.glossary,
                                new SimpleObjectProperty<>(Lesson.named("reference")),
                                actions.tutor::follow)));
        split = panes.split("side", Orientation.VERTICAL, USUAL, upper, lower);
        session.document.draft().addListener((property, before, after) -> {
            if (before.isEmpty()) {
                upper.getSelectionModel().selectFirst();
                SplitPanes.place(split, EDITING);
            }
        });
        session.openLesson.openings().addListener((property, before, after) -> {
            upper.getSelectionModel().select(lesson);
            share(upper);
        });
        for (TabPane tabs : List.of(upper, lower)) {
            tabs.getSelectionModel().selectedItemProperty().addListener((property, before, after) -> share(tabs));
            tabs.setOnMouseClicked(event -> {
                if (tabs.getHeight() < split.getHeight() / 6) {
                    share(tabs);
                }
            });
        }
    }

    /** Gives the height to the tabs that were just used, if they want it, and otherwise shares it as usual. */
    private void share(TabPane used) {
        Tab open = used.getSelectionModel().getSelectedItem();
        if (open.equals(lesson) || open.equals(cost)) {
            SplitPanes.place(split, used.equals(upper) ? 1 : 0);
        } else {
            panes.restore(split, USUAL);
        }
    }
}
