package pardo.ui.jobs;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import pardo.catalog.RequestException;
import pardo.io.FormatException;
import pardo.language.syntax.ProgramError;

/** One piece of background work at a time: starting another cancels the one before. */
public final class Job {
    private final Executor ui;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final ExecutorService worker = daemon("pardo job");
    private Future<?> running = CompletableFuture.completedFuture(null);
    private int generation;

    /** Background work. What it hands to {@code report} runs on the window's thread, unless the job has been cancelled. */
    public interface Work {
        void run(Executor report) throws Exception;
    }

    Job(Executor ui) {
        this.ui = ui;
    }

    /** One thread, which ends when it has nothing to do and never keeps Java from exiting. */
    public static ExecutorService daemon(String name) {
        return new ThreadPoolExecutor(0, 1, 30, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    /** {@code failed} is told in a sentence of anything that the work throws. */
    public void start(Work work, Consumer<String> failed) {
        running.cancel(true);
        int mine = ++generation;
        Executor report = action -> ui.execute(() -> {
            if (mine == generation) {
                action.run();
            }
        });
        busy.set(true);
        running = worker.submit(() -> {
            try {
                work.run(report);
            } catch (OutOfMemoryError full) {
                report.execute(
                        () -> failed.accept("Java ran out of memory. Use a smaller graph, or give it more with -Xmx."));
            } catch (Exception failure) {
                boolean told = failure instanceof RequestException
                        || failure instanceof FormatException
                        || failure instanceof ProgramError;
                report.execute(() -> failed.accept(
                        told ? String.valueOf(failure.getMessage()) : "Pardo failed unexpectedly: " + failure));
            } finally {
                report.execute(() -> busy.set(false));
            }
        });
    }

    public void cancel() {
        generation++;
        running.cancel(true);
        busy.set(false);
    }
}
