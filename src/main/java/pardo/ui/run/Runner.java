package pardo.ui.run;

import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.ToIntBiFunction;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import pardo.language.Ending;
import pardo.language.Execution;
import pardo.machine.Settings;
import pardo.story.Outline;
import pardo.ui.document.OpenDocument;
import pardo.ui.jobs.Job;
import pardo.ui.jobs.Jobs;

/** Runs the algorithm in the background whenever the setup changes, and hands each run to the player. */
public final class Runner {
    /** A run with less work than this is over so soon that the last one can stay on screen meanwhile. */
    private static final long QUICK_WORK = 200_000;

    private final OpenDocument document;
    private final Player player;
    private final Job job;
    private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
    private final ReadOnlyBooleanWrapper current = new ReadOnlyBooleanWrapper();
    private IntSupplier steps = () -> 0;
    private Optional<Map.Entry<OpenDocument.Setup, Integer>> left = Optional.empty();

    public Runner(OpenDocument document, Player player, Jobs jobs) {
        this.document = document;
        this.player = player;
        this.job = jobs.create();
        document.setup().addListener((property, before, after) -> {
            if (!after.runsAs(before)) {
                boolean isEdit = document.canUndo()
                        || document.canRedo()
                        || after.graph().equals(before.graph());
                boolean atResult = player.moment()
                        .get()
                        .filter(m -> m.isEnd() && m.execution().ending() instanceof Ending.Done)
                        .isPresent();
                int position = isEdit
                                && atResult
                                && after.algorithm()
                                        .id()
                                        .equals(before.algorithm().id())
                        ? Integer.MAX_VALUE
                        : 0;
                // Undoing a stray click goes back to the place that the click left.
                position = left.filter(
                                place -> document.canRedo() && place.getKey().runsAs(after))
                        .map(Map.Entry::getValue)
                        .orElse(position);
                left = Optional.of(Map.entry(before, player.focus().to()));
                runTo(position);
            }
        });
    }

    public ReadOnlyBooleanProperty busy() {
        return job.busy();
    }

    /** Why there is no run, or empty. */
    public ReadOnlyStringProperty problem() {
        return problem.getReadOnlyProperty();
    }

    /** Whether the player's run is the run of the graph as it is now. */
    public ReadOnlyBooleanProperty current() {
        return current.getReadOnlyProperty();
    }

    public int stepsSoFar() {
        return steps.getAsInt();
    }

    /** Runs, and then shows the given position, unless the run stops early. */
    public void runTo(int position) {
        runTo((execution, outline) -> position);
    }

    public void runTo(ToIntBiFunction<Execution, Outline> position) {
        OpenDocument.Setup setup = document.setup().get();
        current.set(false);
        problem.set("");
        if (setup.graph().n() > 100
                || player.moment()
                        .get()
                        .filter(m -> m.execution().trace().cost().work() > QUICK_WORK)
                        .isPresent()) {
            player.clear();
        }
        job.start(
                report -> {
                    Execution execution = setup.algorithm()
                            .run(
                                    setup.graph(),
                                    setup.parameters(),
                                    Settings.recording(setup.model()),
                                    gauge -> report.execute(() -> steps = gauge));
                    Outline outline = Outline.of(execution, execution.trace().replay());
                    report.execute(() -> {
                        player.load(
                                execution,
                                outline,
                                execution.ending() instanceof Ending.Done
                                        ? position.applyAsInt(execution, outline)
                                        : execution.end());
                        current.set(true);
                    });
                },
                this::fail);
    }

    public void stop() {
        job.cancel();
        fail("The run was stopped. Edit the graph, or choose Run again in the Run menu.");
    }

    private void fail(String why) {
        player.clear();
        problem.set(why);
    }
}
