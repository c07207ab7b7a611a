package pardo.ui.jobs;

import java.util.concurrent.Executor;

/** Makes the jobs of one window. {@code ui} runs an action on that window's thread. */
public record Jobs(Executor ui) {
    public Job create() {
        return new Job(ui);
    }
}
