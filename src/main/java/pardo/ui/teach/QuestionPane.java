package pardo.ui.teach;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import pardo.teach.Glossary;
import pardo.teach.Question;
import pardo.ui.parts.Prose;
import pardo.ui.parts.Widgets;
import pardo.ui.run.Player;
import pardo.ui.run.Quiz;

/** Takes the narration's place while a prediction is asked for, and then says how it went. */
public final class QuestionPane extends VBox {
    public QuestionPane(Player player, Quiz quiz, Glossary glossary) {

        getStyleClass().addAll("narration", "question");
        Label heading = Widgets.named("verdict", Widgets.paragraph("", "section"));
        Prose text = Widgets.named("question", new Prose(glossary, "story"));
        Label line = Widgets.paragraph("", "code", "statement");
        Button check = Widgets.named("check", Widgets.button("Check", quiz::submit, Styles.SMALL, Styles.ACCENT));
        Button next = Widgets.button("", player::next, Styles.SMALL);
        getChildren().addAll(Widgets.row(8, heading, Widgets.spring(), check, next), text, line);
        Widgets.onChange(
                () -> {
                    Optional<Question> question = quiz.question().get();
                    Optional<Quiz.Feedback> feedback = quiz.feedback().get();
                    Widgets.show(this, question.isPresent() || feedback.isPresent());
                    Widgets.show(
                            check,
                            question.filter(each ->
                                            each.kind() == Question.Kind.EDGES || each.kind() == Question.Kind.VERTICES)
                                    .isPresent());
                    next.setText(question.isPresent() ? "Skip" : "Go on");
                    heading.setText(feedback.map(each -> each.right() ? "✓ Right" : "✗ Not quite")
                            .orElse("Predict  ·  "
                                    + question.map(each -> each.moment().heading())
                                            .orElse("")));
                    text.setText(question.map(each -> each.prompt() + " " + howToAnswer(each))
                            .or(() -> feedback.map(Quiz.Feedback::text))
                            .orElse(""));
                    line.setText(question.map(each -> each.moment().lineText()).orElse(""));
                    pseudoClassStateChanged(
                            Styles.STATE_SUCCESS,
                            feedback.filter(Quiz.Feedback::right).isPresent());
                },
                quiz.question(),
                quiz.feedback());
    }

    private static String howToAnswer(Question question) {
        return switch (question.kind()) {
            case ONE_VERTEX -> "Click the vertex.";
            case VERTICES, EDGES -> "Click each one, and then Check.";
            case CHOICE -> "Click your answer beside the vertex.";
        };
    }
}
