package pardo.ui;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import pardo.teach.Challenge;
import pardo.teach.Destination;
import pardo.teach.Exercise;
import pardo.teach.Lesson;
import pardo.ui.parts.Command;
import pardo.ui.state.Pick;
import pardo.ui.state.Session;

/** Follows the links of the course: to a lesson, a challenge, or an example at one of its sections. */
final class Tutor {
    private final Session session;
    private final MainWindow window;

    Tutor(Session session, MainWindow window) {
        this.session = session;
        this.window = window;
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
                                session.challenge.set(Optional.of(challenge));
                            }
                        });
            case "exercise" ->
                Exercise.builtIn().stream()
                        .filter(each -> each.id().equals(destination.id()))
                        .findFirst()
                        .ifPresent(exercise -> {
                            window.closePage();
                            window.programs.begin(exercise);
                        });
            default -> run(destination);
        }
    }

    /** A lesson opens beside its own example, unless the user would rather keep an unsaved graph. */
    private void open(String id) {
        Optional<Lesson> lesson = Lesson.named(id);
        if (session.catalog.has(id)) {
            load(id, session.catalog.algorithm(id).header().examples().get(0));
        } else {
            lesson.stream()
                    .flatMap(each -> each.links().stream())
                    .filter(link -> link.kind().equals("run"))
                    .findFirst()
                    .ifPresent(link -> load(link.id(), link.example()));
        }
        window.closePage();
        session.lesson.set(lesson);
        window.side.showLesson();
    }

    private boolean load(String algorithm, String example) {
        if (!window.files.mayReplace()) {
            return false;
        }
        window.closePage();
        session.pick.set(Pick.nothing());
        session.workspace.showExample(example, session.catalog.algorithm(algorithm));
        return true;
    }

    private void run(Destination destination) {
        session.holdLesson(() -> {
            if (load(destination.id(), destination.example())) {
                session.workspace.setParameters(destination.parameters(session.catalog.example(destination.example())));
                destination.model().ifPresent(session.workspace::choose);
                session.runner.runTo((execution, outline) ->
                        destination.position(execution, outline).orElse(0));
                window.drawing.takeFocus();
                destination.against().ifPresent(window::compare);
            }
        });
    }

    /** The terms of the course, as a page in the lesson pane. */
    void showGlossary() {
        showPage("Glossary", session.glossary.meanings());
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
        window.closePage();
        session.lesson.set(Optional.of(new Lesson(title.toLowerCase(Locale.ROOT), "# " + title + "\n\n" + items)));
        window.side.showLesson();
    }
}
