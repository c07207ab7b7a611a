package pardo.ui;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import pardo.catalog.Catalog;
import pardo.teach.Challenge;
import pardo.teach.Destination;
import pardo.teach.Exercise;
import pardo.teach.Glossary;
import pardo.teach.Lesson;
import pardo.ui.course.ChallengeJudge;
import pardo.ui.course.Navigator;
import pardo.ui.course.OpenLesson;
import pardo.ui.course.Page;
import pardo.ui.document.OpenDocument;
import pardo.ui.document.Selection;
import pardo.ui.parts.Command;
import pardo.ui.run.Runner;

/** Follows the links of the course: to a lesson, a challenge, or an example at one of its sections. */
final class Tutor {
    private final Catalog catalog;
    private final OpenDocument document;
    private final ObjectProperty<Selection> selection;
    private final Runner runner;
    private final OpenLesson openLesson;
    private final ChallengeJudge judge;
    private final Glossary glossary;
    private final Navigator navigator;
    private final FileActions files;
    private final ProgramFiles programs;

    Tutor(
            Catalog catalog,
            OpenDocument document,
            ObjectProperty<Selection> selection,
            Runner runner,
            OpenLesson openLesson,
            ChallengeJudge judge,
            Glossary glossary,
            Navigator navigator,
            FileActions files,
            ProgramFiles programs) {
        this.catalog = catalog;
        this.document = document;
        this.selection = selection;
        this.runner = runner;
        this.openLesson = openLesson;
        this.judge = judge;
        this.glossary = glossary;
        this.navigator = navigator;
        this.files = files;
        this.programs = programs;
    }

    void follow(Destination destination) {
        switch (destination.kind()) {
            case "lesson" -> open(destination.id());
            case "challenge" ->
                Challenge.all().stream()
                        .filter(each -> each.id().equals(destination.id()))
                        .findFirst()
                        .ifPresent(challenge -> {
                            if (load(challenge.algorithm(), challenge.example())) {
                                judge.challenge.set(Optional.of(challenge));
                            }
                        });
            case "exercise" ->
                Exercise.builtIn().stream()
                        .filter(each -> each.id().equals(destination.id()))
                        .findFirst()
                        .ifPresent(exercise -> {
                            navigator.closePage();
                            programs.begin(exercise);
                        });
            default -> run(destination);
        }
    }

    /** A lesson opens beside its own example, unless the user would rather keep an unsaved graph. */
    private void open(String id) {
        Optional<Lesson> lesson = Lesson.named(id);
        if (catalog.has(id)) {
            load(id, catalog.algorithm(id).header().examples().get(0));
        } else {
            lesson.stream()
                    .flatMap(each -> each.links().stream())
                    .filter(link -> link.kind().equals("run"))
                    .findFirst()
                    .ifPresent(link -> load(link.id(), link.example()));
        }
        navigator.closePage();
        openLesson.open(lesson);
    }

    private boolean load(String algorithm, String example) {
        if (!files.mayReplace()) {
            return false;
        }
        navigator.closePage();
        selection.set(Selection.nothing());
        document.showExample(example, catalog.algorithm(algorithm));
        return true;
    }

    private void run(Destination destination) {
        openLesson.hold(() -> {
            if (load(destination.id(), destination.example())) {
                document.setParameters(destination.parameters(catalog.example(destination.example())));
                destination.model().ifPresent(document::choose);
                runner.runTo((execution, outline) ->
                        destination.position(execution, outline).orElse(0));

                destination.against().map(Page.Compare::new).ifPresent(navigator::show);
            }
        });
    }

    /** The terms of the course, as a page in the lesson pane. */
    void showGlossary() {
        showPage("Glossary", glossary.meanings());
    }

    void showKeys(List<Command> commands) {
        Map<String, String> keys = new LinkedHashMap<>();
        commands.stream()
                .filter(command -> !command.keys().isEmpty())
                .forEach(command -> keys.put(command.keys().get(0).getDisplayText(), command.title()));
        showPage("Keys", keys);
    }

    private void showPage(String title, Map<String, String> entries) {
        UnaryOperator<String> literal = text -> text.replaceAll("\\p{Punct}", "\\\\$0");
        String items = entries.entrySet().stream()
                .map(entry -> "- **" + literal.apply(entry.getKey()) + "** " + literal.apply(entry.getValue()) + "\n")
                .collect(joining());
        navigator.closePage();
        openLesson.open(Optional.of(new Lesson(title.toLowerCase(Locale.ROOT), "# " + title + "\n\n" + items)));
    }
}
