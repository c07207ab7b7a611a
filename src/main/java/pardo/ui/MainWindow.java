package pardo.ui;

import java.util.Optional;
import javafx.geometry.Orientation;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import pardo.ui.cost.CostPane;
import pardo.ui.graph.EdgeTextPane;
import pardo.ui.graph.GraphPane;
import pardo.ui.graph.GraphViewModel;
import pardo.ui.memory.MemoryPane;
import pardo.ui.parts.Widgets;
import pardo.ui.playback.Moves;
import pardo.ui.playback.NarrationPane;
import pardo.ui.playback.PlaybackBar;
import pardo.ui.processors.ProcessorsPane;
import pardo.ui.program.OutlinePane;
import pardo.ui.program.ProgramPane;
import pardo.ui.state.Pick;
import pardo.ui.state.Preferences;
import pardo.ui.state.Session;
import pardo.ui.state.Workspace;
import pardo.ui.toolbar.SetupBar;

/** Puts the panes together in a stage. */
public final class MainWindow {
    private static final double SIDE_SPLIT = 0.55;

    public final GraphViewModel graph;
    public final MemoryPane memory;
    public final ProcessorsPane processors;
    public final FileActions files;
    final Dialogs dialogs;
    final Transfers transfers;
    final Moves moves;
    final GraphPane drawing;

    private final Stage stage;
    private final Session session;
    private final Panes panes;

    public MainWindow(Stage stage, Session session, Dialogs dialogs) {
        this.stage = stage;
        this.session = session;
        this.dialogs = dialogs;
        panes = new Panes(session.preferences);
        graph = new GraphViewModel(session);
        memory = new MemoryPane(session);
        processors = new ProcessorsPane(session);
        files = new FileActions(session, dialogs);
        transfers = new Transfers(session, files);
        moves = new Moves(session.player);
        drawing = new GraphPane(session, graph);

        Keys keys = new Keys();
        MenuBar menus = new MenuBar(new Menus(session, this, keys).all().toArray(Menu[]::new));
        menus.setMinWidth(Region.USE_PREF_SIZE);
        SetupBar setup = new SetupBar(session, this::choose, files::mayReplace);
        HBox.setHgrow(setup, Priority.ALWAYS);
        HBox top = Widgets.row(0, menus, setup);
        top.getStyleClass().add("top");
        BorderPane stagePane = new BorderPane(drawing, new NoticeBar(session), null, new NarrationPane(session), null);
        // Wrapped text asks for a great height until it knows its width, which would push the dividers away.
        stagePane.setMinSize(300, 200);
        SplitPane.setResizableWithParent(processors, false);
        SplitPane all = panes.split(
                "all",
                Orientation.VERTICAL,
                0.785,
                panes.split("stage", Orientation.HORIZONTAL, 0.635, stagePane, side()),
                processors);
        BorderPane root = new BorderPane(all, top, null, new PlaybackBar(session, moves), null);
        transfers.acceptDropsOn(root);

        Preferences preferences = session.preferences;
        Scene scene = new Scene(
                root, preferences.number("width", 1280, 900, 8000), preferences.number("height", 720, 500, 5000));
        Styling.apply(scene, session);
        keys.listenTo(scene, () -> menus.getMenus().stream().anyMatch(Menu::isShowing), drawing::takeFocus);
        furnish(scene);
        drawing.takeFocus();
    }

    /** The cost charts need the height of the whole side, and get it while their tab is open. */
    private SplitPane side() {
        Tab cost = Widgets.lazyTab("Cost", () -> new CostPane(session));
        TabPane upper = Panes.tabs(
                new Tab("Program", new ProgramPane(session)),
                Widgets.lazyTab("Outline", () -> new OutlinePane(session)),
                Widgets.lazyTab("Edges", () -> new EdgeTextPane(session)));
        TabPane lower = Panes.tabs(new Tab("Memory", memory), cost);
        SplitPane side = panes.split("side", Orientation.VERTICAL, SIDE_SPLIT, upper, lower);
        upper.setOnMousePressed(event -> lower.getSelectionModel().selectFirst());
        cost.selectedProperty().addListener((property, before, selected) -> {
            if (selected) {
                side.setDividerPositions(0);
            } else {
                panes.restore(side, SIDE_SPLIT);
            }
        });
        return side;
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
                session.preferences.put("width", scene.getWidth());
                session.preferences.put("height", scene.getHeight());
                session.recovery.close();
            } else {
                event.consume();
            }
        });
        stage.setScene(scene);
        stage.setMinWidth(960);
        stage.setMinHeight(560);
    }

    /** Takes up a built-in program, unless that would lose the user's own and they say no. */
    void choose(String id) {
        if (!session.workspace.isDraftChanged() || files.mayReplace()) {
            session.workspace.choose(session.catalog.algorithm(id));
        }
    }

    void escape() {
        session.pick.set(Pick.nothing());
        session.asking.set(Optional.empty());
        session.tell("");
    }

    void requestClose() {
        stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
    }
}
