package pardo.ui.teach;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import org.kordamp.ikonli.feather.Feather;
import pardo.graph.Graph;
import pardo.teach.Challenge;
import pardo.ui.parts.Widgets;
import pardo.ui.state.Session;

/** The open challenge, with its verdict on the graph as it is now. */
public final class ChallengeBar extends TaskBar {

    public ChallengeBar(Session session) {
        super(session, Feather.AWARD, "challenge-verdict");
        getChildren()
                .addAll(
                        Widgets.button(
                                "Hint",
                                () -> session.challenge
                                        .get()
                                        .ifPresent(challenge ->
                                                task.setText(challenge.task() + " Hint: " + challenge.hint())),
                                Styles.SMALL),
                        Widgets.iconButton(
                                Feather.X, "Leave the challenge", () -> session.challenge.set(Optional.empty())));
        Widgets.onChange(
                () -> {
                    Widgets.show(this, session.challenge.get().isPresent());
                    task.setText(session.challenge.get().map(Challenge::task).orElse(""));
                },
                session.challenge);
        Widgets.onChange(this::judge, session.challenge, session.runner.current());
    }

    private void judge() {
        Graph graph = session.workspace.graph();
        job.cancel();
        session.challenge
                .get()
                .filter(challenge -> session.runner.current().get())
                .ifPresent(challenge -> session.player
                        .run()
                        .get()
                        .ifPresent(run -> job.start(
                                report -> {
                                    Challenge.Verdict judged = challenge.judge(graph, run.execution());
                                    report.execute(() -> {
                                        verdict.setText((judged.solved() ? "✓ Solved: " : "Not yet: ")
                                                + judged.measured() + ".");
                                        pseudoClassStateChanged(Styles.STATE_SUCCESS, judged.solved());
                                        if (judged.solved()) {
                                            session.progress.complete("challenge", challenge.id());
                                        }
                                    });
                                },
                                verdict::setText)));
    }
}
