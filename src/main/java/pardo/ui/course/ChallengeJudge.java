package pardo.ui.course;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pardo.graph.Graph;
import pardo.language.Execution;
import pardo.teach.Challenge;
import pardo.ui.document.OpenDocument;
import pardo.ui.jobs.Job;
import pardo.ui.jobs.Jobs;
import pardo.ui.run.Player;
import pardo.ui.run.Runner;
import pardo.ui.settings.Progress;

/** The open challenge, judged in the background after every run. */
public final class ChallengeJudge {
    public final ObjectProperty<Optional<Challenge>> challenge = new SimpleObjectProperty<>(Optional.empty());

    private final ReadOnlyObjectWrapper<Verdict> verdict = new ReadOnlyObjectWrapper<>(Verdict.NONE);
    private final Progress progress;
    private final Job job;

    public ChallengeJudge(OpenDocument document, Runner runner, Player player, Progress progress, Jobs jobs) {
        this.progress = progress;
        this.job = jobs.create();
        document.onOtherProgram(() -> challenge.set(Optional.empty()));
        challenge.addListener((property, before, after) -> verdict.set(Verdict.NONE));
        Stream.<ObservableValue<?>>of(challenge, runner.current())
                .forEach(cause -> cause.addListener((property, before, after) -> {
                    job.cancel();
                    challenge
                            .get()
                            .filter(open -> runner.current().get())
                            .ifPresent(open -> player.run()
                                    .get()
                                    .ifPresent(run -> judge(open, document.graph(), run.execution())));
                }));
    }

    public ReadOnlyObjectProperty<Verdict> verdict() {
        return verdict.getReadOnlyProperty();
    }

    private void judge(Challenge open, Graph graph, Execution execution) {
        job.start(
                report -> {
                    Challenge.Verdict judged = open.judge(graph, execution);
                    report.execute(() -> {
                        verdict.set(
                                judged.solved()
                                        ? new Verdict(Verdict.Kind.PASSED, "✓ Solved: " + judged.measured() + ".")
                                        : new Verdict(Verdict.Kind.OPEN, "Not yet: " + judged.measured() + "."));
                        if (judged.solved()) {
                            progress.complete("challenge", open.id());
                        }
                    });
                },
                why -> verdict.set(new Verdict(Verdict.Kind.OPEN, why)));
    }
}
