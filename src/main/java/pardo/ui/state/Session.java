package pardo.ui.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleObjectProperty;
import pardo.catalog.Catalog;
import pardo.formats.Document;
import pardo.graph.Graph;
import pardo.graph.Layouts;
import pardo.graph.Springs;
import pardo.scene.Look;
import pardo.teach.Challenge;
import pardo.teach.Exercise;
import pardo.teach.Glossary;
import pardo.teach.Lesson;

/** The state of one window, which its panes watch and change. */
public final class Session {
    public static final String FIRST_ALGORITHM = "components";

    public final Catalog catalog;
    public final Workspace workspace;
    public final Player player = new Player();
    public final Runner runner;
    public final Editor editor;
    public final Preferences preferences;
    public final Recovery recovery;
    public final BooleanProperty snap;
    /** Runs an action on the window's thread. */
    public final Executor ui;

    public final ObjectProperty<Pick> pick = new SimpleObjectProperty<>(Pick.nothing());
    /** What the next clicks on vertices are for. */
    public final ObjectProperty<Optional<Asking>> asking = new SimpleObjectProperty<>(Optional.empty());
    /** The physical processors that the user asked for, or 0 for one to each vertex. */
    public final LongProperty chosenProcessors = new SimpleLongProperty();

    public final Appearance appearance;
    public final Glossary glossary = new Glossary();
    public final Progress progress;
    public final Quiz quiz;
    public final Explainer explainer;
    public final Drafting drafting;
    public final Debugger debugger;
    public final ObjectProperty<Optional<Exercise>> exercise = new SimpleObjectProperty<>(Optional.empty());
    public final ObjectProperty<Optional<Lesson>> lesson = new SimpleObjectProperty<>(Optional.empty());
    public final ObjectProperty<Optional<Challenge>> challenge = new SimpleObjectProperty<>(Optional.empty());
    public final ObjectProperty<Optional<Notice>> notice = new SimpleObjectProperty<>(Optional.empty());
    public final Job layout;

    private final ReadOnlyObjectWrapper<Optional<Inspection>> inspection =
            new ReadOnlyObjectWrapper<>(Optional.empty());

    private boolean holdingLesson;

    public Session(Catalog catalog, Preferences preferences, Executor ui) {
        this.preferences = preferences;
        this.catalog = catalog;
        this.ui = ui;
        workspace = new Workspace(catalog, FIRST_ALGORITHM);
        runner = new Runner(workspace, player, ui);
        layout = new Job(ui);
        editor = new Editor(this);
        snap = preferences.flag("snap");
        recovery = new Recovery(preferences.home(), why -> ui.execute(() -> fail(why)));
        Stream.of(workspace.setup(), workspace.changed(), workspace.draft, workspace.bookmarks)
                .forEach(part -> part.addListener((property, before, after) -> keepCopy()));
        appearance = new Appearance(preferences);
        progress = new Progress(preferences);
        quiz = new Quiz(this);
        explainer = new Explainer(this);
        drafting = new Drafting(this);
        debugger = new Debugger(this);
        lesson.set(Lesson.named(FIRST_ALGORITHM));
        player.moment().addListener((property, before, after) -> inspect());
        pick.addListener((property, before, after) -> {
            player.pick(
                    after instanceof Pick.OfEdge edge
                            ? List.of(edge.u(), edge.v())
                            : after.vertices().stream().limit(2).toList());
            inspect();
        });
        workspace.setup().addListener((property, before, after) -> {
            boolean edgeIsGone =
                    pick.get() instanceof Pick.OfEdge edge && !after.graph().joins(edge.u(), edge.v());
            if (edgeIsGone || after.graph().n() != before.graph().n() || pick.get() instanceof Pick.OfCell) {
                pick.set(Pick.nothing());
            }
            if (!after.algorithm().id().equals(before.algorithm().id())) {
                asking.set(Optional.empty());
                chosenProcessors.set(0);
                challenge.set(Optional.empty());
                lesson.set(
                        holdingLesson
                                ? lesson.get()
                                : Lesson.named(after.algorithm().id()));
            }
        });
        runner.runTo(0);
    }

    /** Does something that may change the algorithm, without turning to that algorithm's lesson. */
    public void holdLesson(Runnable action) {
        holdingLesson = true;
        action.run();
        holdingLesson = false;
    }

    private void keepCopy() {
        Document now = workspace.document(player.focus().to());
        Document titled =
                new Document(now.graph(), workspace.origin().get().title(), now.choice(), now.step(), now.bookmarks());
        recovery.keep(Optional.of(titled).filter(unused -> workspace.changed().get()));
    }

    private void inspect() {
        Optional<Inspection> last = inspection.get();
        inspection.set(player.moment().get().map(moment -> {
            Optional<Inspection> same = last.filter(each -> each.moment().execution() == moment.execution()
                    && each.moment().focus().equals(moment.focus()));
            return new Inspection(
                    moment, same.map(Inspection::touches).orElseGet(() -> new Touches(moment)), pick.get());
        }));
    }

    public ReadOnlyObjectProperty<Optional<Inspection>> inspection() {
        return inspection.getReadOnlyProperty();
    }

    /** P, for Brent's scheduling. */
    public long processors() {
        return chosenProcessors.get() > 0
                ? chosenProcessors.get()
                : Math.max(1, workspace.graph().n());
    }

    public Look look() {
        return appearance.look().get();
    }

    /** Shows a notice, or with an empty text takes it away. */
    public void tell(String text) {
        notice.set(Optional.of(new Notice(text, false, List.of())).filter(unused -> !text.isEmpty()));
    }

    public void fail(String text) {
        notice.set(Optional.of(new Notice(text, true, List.of())));
    }

    /** Replaces the graph, goes to the saved step, and lays the graph out if it has no positions. */
    public void open(Document document, String title, Optional<Path> saveTo) {
        layout.cancel();
        Graph graph = document.graph();
        Graph shown = Layouts.isUsable(graph) ? Layouts.complete(graph) : Layouts.circle(graph);
        pick.set(Pick.nothing());
        tell("");
        workspace.open(document.with(shown), title, saveTo);
        runner.runTo(document.step());
        if (!Layouts.isUsable(graph)) {
            settle();
        }
    }

    /** Lays the graph out with springs in the background, and shows it settling. An edit meanwhile ends it. */
    public void settle() {
        Graph[] shown = {workspace.graph()};
        Graph start = shown[0];
        layout.start(
                report -> {
                    Consumer<Graph> show = placed -> report.execute(() -> {
                        if (workspace.graph().equals(shown[0])) {
                            shown[0] = placed;
                            workspace.place(placed);
                        } else {
                            layout.cancel();
                        }
                    });
                    show.accept(Springs.layOut(start, start.n() > 100 ? show : unseen -> {}));
                },
                this::fail);
    }
}
