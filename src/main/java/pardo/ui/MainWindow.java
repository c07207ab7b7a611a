package pardo.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.application.Application;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.controlsfx.control.NotificationPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pardo.scene.Palette;
import pardo.ui.cost.CostPane;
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
import pardo.ui.state.Notice;
import pardo.ui.state.Session;
import pardo.ui.state.Theme;
import pardo.ui.state.Workspace;
import pardo.ui.toolbar.SetupBar;

/** Puts the panes together in a stage. */
public final class MainWindow {
    private static final double WIDTH = 1280;
    private static final double HEIGHT = 720;

    public final GraphViewModel graph;
    public final MemoryPane memory;
    public final ProcessorsPane processors;
    public final FileActions files;

    private final Session session;

    public MainWindow(Stage stage, Session session, Dialogs dialogs) {
        this.session = session;
        graph = new GraphViewModel(session);
        memory = new MemoryPane(session);
        processors = new ProcessorsPane(session);
        files = new FileActions(session, dialogs);
        Moves moves = new Moves(session.player);
        GraphPane drawing = new GraphPane(session, graph);
        Menus menus = new Menus(
                session,
                files,
                graph,
                moves,
                () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        SetupBar setup = new SetupBar(session, files::mayReplace);
        HBox.setHgrow(setup, Priority.ALWAYS);
        menus.setMinWidth(Region.USE_PREF_SIZE);
        HBox top = Widgets.row(0, menus, setup);
        top.getStyleClass().add("top");

        BorderPane stagePane = new BorderPane(notices(drawing), null, null, new NarrationPane(session), null);
        Tab cost = Widgets.lazyTab("Cost", () -> new CostPane(session));
        SplitPane side = split(
                Orientation.VERTICAL,
                0.58,
                tabs(new Tab("Program", new ProgramPane(session)), new Tab("Outline", new OutlinePane(session))),
                tabs(new Tab("Memory", memory), cost));
        cost.selectedProperty()
                .addListener((property, before, selected) -> side.setDividerPositions(selected ? 0.06 : 0.58));
        SplitPane.setResizableWithParent(processors, false);
        SplitPane all =
                split(Orientation.VERTICAL, 0.785, split(Orientation.HORIZONTAL, 0.635, stagePane, side), processors);
        BorderPane root = new BorderPane(all, top, null, new PlaybackBar(session, moves), null);

        Scene scene = new Scene(root, WIDTH, HEIGHT);
        scene.getStylesheets()
                .add(requireNonNull(MainWindow.class.getResource("pardo.css")).toExternalForm());
        menus.listenTo(scene);
        Widgets.onChange(() -> applyTheme(root), session.theme);
        Workspace workspace = session.workspace;
        Widgets.onChange(
                () -> stage.setTitle(
                        workspace.origin().get().title() + (workspace.changed().get() ? " *" : "") + " – Pardo"),
                workspace.origin(),
                workspace.changed());
        stage.setOnCloseRequest(event -> {
            if (!files.mayReplace()) {
                event.consume();
            }
        });
        stage.setScene(scene);
        stage.setMinWidth(960);
        stage.setMinHeight(560);
        drawing.takeFocus();
    }

    /** The style sheet takes the colours that carry meaning from the scene's palette, so the two cannot disagree. */
    private void applyTheme(Parent root) {
        Theme theme = session.theme.get();
        Application.setUserAgentStylesheet(
                (theme == Theme.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
        Palette palette = theme.palette();
        root.setStyle("-pardo-read: %s; -pardo-write: %s; -pardo-selection: %s;"
                .formatted(
                        palette.read().hex(),
                        palette.write().hex(),
                        palette.selection().hex()));
    }

    private Node notices(Node content) {
        NotificationPane pane = Widgets.named("notices", new NotificationPane(content));
        session.notice.addListener((property, before, after) -> {
            Optional<Notice> notice = after.filter(each -> !each.text().isEmpty());
            notice.ifPresentOrElse(
                    each -> {
                        Label label = Widgets.named("notice", Widgets.label(each.text()));
                        label.setGraphic(new FontIcon(each.isFailure() ? Feather.ALERT_TRIANGLE : Feather.INFO));
                        label.setWrapText(true);
                        label.prefWidthProperty().bind(pane.widthProperty().subtract(70));
                        pane.pseudoClassStateChanged(PseudoClass.getPseudoClass("failure"), each.isFailure());
                        pane.setGraphic(label);
                        pane.show();
                    },
                    pane::hide);
        });
        return pane;
    }

    private static SplitPane split(Orientation orientation, double at, Node first, Node second) {
        SplitPane split = new SplitPane(first, second);
        split.setOrientation(orientation);
        split.setDividerPositions(at);
        return split;
    }

    private static TabPane tabs(Tab... tabs) {
        TabPane pane = new TabPane(tabs);
        pane.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        pane.getStyleClass().add(Styles.DENSE);
        return pane;
    }
}
