package pardo.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SplitPane;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import pardo.ui.compare.ComparePage;
import pardo.ui.graph.GraphPane;
import pardo.ui.graph.GraphViewModel;
import pardo.ui.memory.MemoryPane;
import pardo.ui.parts.Widgets;
import pardo.ui.playback.Moves;
import pardo.ui.playback.NarrationPane;
import pardo.ui.playback.PlaybackBar;
import pardo.ui.processors.ProcessorsPane;
import pardo.ui.state.Notice;
import pardo.ui.state.Pick;
import pardo.ui.state.Preferences;
import pardo.ui.state.Session;
import pardo.ui.state.Workspace;
import pardo.ui.teach.ChallengeBar;
import pardo.ui.teach.CoursePage;
import pardo.ui.teach.ExerciseBar;
import pardo.ui.teach.QuestionPane;
import pardo.ui.toolbar.ParameterBar;
import pardo.ui.toolbar.SetupBar;

/** Puts the panes together in a stage, and swaps them for a page or the projector. */
public final class MainWindow {
    /** How much larger than usual the projector's type is, on a screen 720 pixels high. */
    private static final double PROJECTION = 1.6;

    private static final double BAR_WIDTH = 1100;

    /** The graph's share of the width. */
    private static final double STAGE = 0.635;

    private static final double STAGE_WHILE_EDITING = 0.48;

    public final GraphViewModel graph;
    public final MemoryPane memory;
    public final ProcessorsPane processors;
    public final FileActions files;
    final Dialogs dialogs;
    final Transfers transfers;
    final Moves moves;
    final GraphPane drawing;
    final Tutor tutor;
    final ProgramFiles programs;
    final SidePanes side;
    final Exports exports;

    private final Stage stage;
    private final Session session;
    private final BorderPane root = new BorderPane();
    /** The graph with the strips above it and the narration below. */
    private final BorderPane theatre;

    private final StackPane theatreSeat = new StackPane();
    private final SplitPane everything;

    public MainWindow(Stage stage, Session session, Dialogs dialogs) {
        this.stage = stage;
        this.session = session;
        this.dialogs = dialogs;
        Panes panes = new Panes(session.preferences);
        graph = new GraphViewModel(session);
        memory = new MemoryPane(session);
        processors = new ProcessorsPane(session);
        files = new FileActions(session, dialogs);
        transfers = new Transfers(session, files);
        moves = new Moves(session.player);
        drawing = new GraphPane(session, graph);
        tutor = new Tutor(session, this);
        programs = new ProgramFiles(session, dialogs, files);
        files.openProgramsWith(programs);
        exports = new Exports(session, this);
        side = new SidePanes(session, panes, memory, tutor);

        QuestionPane question = new QuestionPane(session);
        NarrationPane narration = new NarrationPane(session);
        Widgets.onChange(() -> Widgets.show(narration, !question.isVisible()), question.visibleProperty());
        theatre = new BorderPane(
                drawing,
                new VBox(
                        new ParameterBar(session),
                        new ChallengeBar(session),
                        new ExerciseBar(session),
                        exports,
                        new NoticeBar(session)),
                null,
                new VBox(narration, question),
                null);
        // Wrapped text asks for a great height until it knows its width, which would push the dividers away.
        theatre.setMinSize(300, 200);
        theatreSeat.getChildren().add(theatre);
        SplitPane.setResizableWithParent(processors, false);
        SplitPane above = panes.split("stage", Orientation.HORIZONTAL, STAGE, theatreSeat, side.split);
        everything = panes.split("all", Orientation.VERTICAL, 0.785, above, processors);
        session.workspace.draft.addListener((property, before, after) -> {
            if (before.isEmpty() || after.isEmpty()) {
                panes.restore(above, after.isEmpty() ? STAGE : STAGE_WHILE_EDITING);
            }
        });
        session.workspace.setup().addListener((property, before, after) -> {
            if (root.getCenter() instanceof ComparePage open) {
                compare(open.against);
            }
        });

        Keys keys = new Keys();
        MenuBar menus = new MenuBar(new Menus(session, this, keys).all().toArray(Menu[]::new));
        menus.setMinWidth(Region.USE_PREF_SIZE);
        SetupBar setup = new SetupBar(session, this::choose, files::mayReplace);
        setup.getChildren()
                .add(
                        0,
                        Widgets.named(
                                "open-course",
                                Widgets.describe(
                                        Widgets.button("Course", this::toggleCourse),
                                        "The lessons and challenges (F1)")));
        HBox.setHgrow(setup, Priority.ALWAYS);
        root.setTop(Widgets.row(0, menus, setup));
        root.getTop().getStyleClass().add("top");
        // The bar's text grows only as far as the window's width has room for it.
        Widgets.onChange(
                () -> root.getTop()
                        .setStyle("-fx-font-size: "
                                + Math.min(
                                        1,
                                        Math.max(1, root.getWidth() / BAR_WIDTH)
                                                / session.look().magnify()) + "em;"),
                session.appearance.look(),
                root.widthProperty());
        root.setCenter(everything);
        root.setBottom(new PlaybackBar(session, moves));
        // Large text must squeeze the panes, not push them out of the window.
        root.setMinSize(0, 0);
        processors.setMinWidth(0);
        transfers.acceptDropsOn(root);

        Preferences preferences = session.preferences;
        Scene scene = new Scene(
                root, preferences.number("width", 1280, 900, 8000), preferences.number("height", 720, 500, 5000));
        Styling.apply(scene, session.appearance);
        keys.listenTo(scene, () -> menus.getMenus().stream().anyMatch(Menu::isShowing), drawing::takeFocus);
        furnish(scene);
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> drawing.takeFocus());
    }

    private void furnish(Scene scene) {
        Workspace workspace = session.workspace;
        Widgets.onChange(
                () -> stage.setTitle(
                        workspace.origin().get().title() + (workspace.changed().get() ? " *" : "") + " – Pardo"),
                workspace.origin(),
                workspace.changed());
        stage.setOnCloseRequest(event -> {
            if (files.mayReplace()) {
                if (!isProjecting()) {
                    session.preferences.put("width", scene.getWidth());
                    session.preferences.put("height", scene.getHeight());
                }
                session.recovery.close();
            } else {
                event.consume();
            }
        });
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        scene.heightProperty().addListener((property, before, after) -> enlarge(isProjecting()));
        stage.getIcons().add(new Image("/assets/icon.png"));
        stage.setScene(scene);
        stage.setMinWidth(960);
        stage.setMinHeight(560);
    }

    /** Offers any work that was left unsaved, opens the file if there is one, and greets someone new. */
    public void begin(Optional<Path> file) {
        files.offerRecovery();
        file.ifPresent(files::open);
        if (file.isEmpty() && session.preferences.text("greeted", "").isEmpty()) {
            session.preferences.put("greeted", true);
            session.notice.set(Optional.of(new Notice(
                    "New to Pardo? The course starts with “What is a PRAM?”.",
                    false,
                    List.of(new Notice.Offer("Open the course", () -> {
                        session.tell("");
                        toggleCourse();
                    })))));
        }
    }

    /** Takes up a built-in program, unless that would lose the user's own and they say no. */
    void choose(String id) {
        if (programs.mayReplace()) {
            closePage();
            session.workspace.choose(session.catalog.algorithm(id));
        }
    }

    void toggleCourse() {
        if (root.getCenter() instanceof CoursePage) {
            closePage();
        } else {
            showPage(new CoursePage(session, tutor::follow, this::closePage));
        }
    }

    /** {@code against} is as {@link ComparePage} takes it. */
    void compare(String against) {
        showPage(new ComparePage(session, against, this::closePage));
    }

    /** Puts a page in place of the panes. */
    private void showPage(Node page) {
        if (!isProjecting()) {
            root.setCenter(page);
            Widgets.show(root.getBottom(), false);
        }
    }

    void closePage() {
        if (!isProjecting() && !everything.equals(root.getCenter())) {
            root.setCenter(everything);
            Widgets.show(root.getBottom(), true);
            drawing.takeFocus();
        }
    }

    private boolean isProjecting() {
        return session.appearance.projection.get() > 0;
    }

    private void enlarge(boolean projecting) {
        session.appearance.projection.set(
                projecting ? PROJECTION * Math.max(1, root.getScene().getHeight() / 720) : 0);
    }

    void toggleProjector() {
        closePage();
        boolean on = !isProjecting();
        root.setCenter(on ? theatre : everything);
        if (!on) {
            theatreSeat.getChildren().setAll(theatre);
        }
        Widgets.show(root.getTop(), !on);
        Widgets.show(root.getBottom(), !on);
        session.tell("");
        enlarge(on);
        stage.setFullScreen(on);
        drawing.takeFocus();
    }

    /** Esc lets go of the selection, and with none it leaves the projector or the course. */
    void escape() {
        if (isProjecting() && session.pick.get().equals(Pick.nothing())) {
            toggleProjector();
        }
        closePage();
        session.pick.set(Pick.nothing());
        session.asking.set(Optional.empty());
        session.tell("");
    }

    void requestClose() {
        stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
    }
}
