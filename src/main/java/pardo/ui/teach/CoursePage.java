package pardo.ui.teach;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import pardo.catalog.Catalog;
import pardo.teach.Challenge;
import pardo.teach.Destination;
import pardo.teach.Exercise;
import pardo.teach.Lesson;
import pardo.ui.parts.Widgets;
import pardo.ui.settings.Progress;

/** The whole course as cards, each saying what it builds on and how far the student has got. */
public final class CoursePage extends ScrollPane {
    private static final PseudoClass NEEDED = PseudoClass.getPseudoClass("needed");

    private final Progress progress;
    private final Consumer<Destination> follow;
    private final Map<String, Button> cards = new HashMap<>();
    private final VBox page = new VBox();

    public CoursePage(Catalog catalog, Progress progress, Consumer<Destination> follow, Runnable close) {
        this.progress = progress;
        this.follow = follow;
        setId("course");
        setContent(page);
        setFitToWidth(true);
        page.getStyleClass().add("course");
        page.getChildren()
                .addAll(
                        Widgets.row(
                                12,
                                Widgets.label("The course", "h1"),
                                Widgets.spring(),
                                Widgets.named("leave-course", Widgets.button("Back to the graph", close))),
                        Widgets.paragraph(
                                "Take the lessons in order, or point at one to light up all that it builds on.",
                                Styles.TEXT_MUTED));
        catalog.course()
                .forEach((part, ids) -> shelf(
                        part,
                        ids.stream().flatMap(id -> Lesson.named(id).stream()).map(this::card)));
        shelf(
                "Challenges: edit the graph so that…",
                Challenge.all().stream()
                        .map(each -> card("challenge", each.id(), each.title(), catalog.titleOf(each.algorithm()))));
        shelf(
                "Exercises: complete or repair a program",
                Exercise.builtIn().stream()
                        .map(each -> card("exercise", each.id(), each.title(), "Under " + each.model())));
    }

    private void shelf(String title, Stream<Button> items) {
        TilePane shelf = new TilePane(8, 8, items.toArray(Node[]::new));
        page.getChildren().addAll(Widgets.label(title, "h2"), shelf);
    }

    private Button card(Lesson lesson) {
        String needs = lesson.prerequisites().stream()
                .flatMap(id -> Lesson.named(id).stream())
                .map(Lesson::title)
                .collect(joining("; "));
        String score = progress.score(lesson.id());
        Button card = card(
                "lesson",
                lesson.id(),
                lesson.title(),
                (needs.isEmpty() ? "Start here" : "After: " + needs) + (score.isEmpty() ? "" : "\n" + score));
        cards.put(lesson.id(), card);
        Stream.of(card.hoverProperty(), card.focusVisibleProperty())
                .forEach(state -> state.addListener((property, before, on) -> {
                    Set<String> needed = on ? allBefore(lesson).collect(Collectors.toSet()) : Set.of();
                    cards.forEach((id, other) -> other.pseudoClassStateChanged(NEEDED, needed.contains(id)));
                }));
        return card;
    }

    private static Stream<String> allBefore(Lesson lesson) {
        return lesson.prerequisites().stream()
                .flatMap(id ->
                        Stream.concat(Stream.of(id), Lesson.named(id).stream().flatMap(CoursePage::allBefore)));
    }

    private Button card(String kind, String id, String title, String detail) {
        Button card = Widgets.named(
                kind + "-" + id, Widgets.button("", () -> follow.accept(Destination.of(kind + ":" + id)), "tile"));
        Label name = Widgets.label((progress.isComplete(kind, id) ? "✓ " : "") + title, Styles.TEXT_BOLD);
        Label more = Widgets.label(detail, Styles.TEXT_MUTED, "detail");
        name.setWrapText(true);
        more.setWrapText(true);
        card.setGraphic(new VBox(1, name, more));
        card.setAccessibleText(name.getText() + ". " + detail);
        return card;
    }
}
