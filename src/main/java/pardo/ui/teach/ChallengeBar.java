package pardo.ui.teach;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import org.kordamp.ikonli.feather.Feather;
import pardo.teach.Challenge;
import pardo.ui.course.ChallengeJudge;
import pardo.ui.parts.Widgets;

/** The open challenge, with its verdict on the graph as it is now. */
public final class ChallengeBar extends TaskBar {

    public ChallengeBar(ChallengeJudge judge) {
        super(Feather.AWARD, "challenge-verdict", judge.verdict());
        getChildren()
                .addAll(
                        Widgets.button(
                                "Hint",
                                () -> judge.challenge
                                        .get()
                                        .ifPresent(challenge ->
                                                task.setText(challenge.task() + " Hint: " + challenge.hint())),
                                Styles.SMALL),
                        Widgets.iconButton(
                                Feather.X, "Leave the challenge", () -> judge.challenge.set(Optional.empty())));
        Widgets.onChange(
                () -> {
                    Widgets.show(this, judge.challenge.get().isPresent());
                    task.setText(judge.challenge.get().map(Challenge::task).orElse(""));
                },
                judge.challenge);
    }
}
