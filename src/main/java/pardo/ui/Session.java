package pardo.ui;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pardo.catalog.Catalog;
import pardo.formats.Document;
import pardo.teach.Glossary;
import pardo.ui.course.ChallengeJudge;
import pardo.ui.course.ExerciseChecker;
import pardo.ui.course.Navigator;
import pardo.ui.course.OpenLesson;
import pardo.ui.document.Drafting;
import pardo.ui.document.GraphEditor;
import pardo.ui.document.OpenDocument;
import pardo.ui.document.Recovery;
import pardo.ui.document.Selection;
import pardo.ui.document.SpringLayout;
import pardo.ui.jobs.Jobs;
import pardo.ui.notices.Notices;
import pardo.ui.run.Debugger;
import pardo.ui.run.Explainer;
import pardo.ui.run.Inspector;
import pardo.ui.run.Player;
import pardo.ui.run.Quiz;
import pardo.ui.run.RealProcessors;
import pardo.ui.run.Runner;
import pardo.ui.run.VertexPicker;
import pardo.ui.settings.Appearance;
import pardo.ui.settings.Preferences;
import pardo.ui.settings.Progress;

/** Makes the state of one window, each piece from those before it. Only the code that puts the window together sees it whole. */
final class Session {
    final Catalog catalog;
    final Preferences preferences;
    final Jobs jobs;
    final Notices notices = new Notices();
    final Glossary glossary = new Glossary();
    final Navigator navigator = new Navigator();
    final Player player = new Player();
    final ObjectProperty<Selection> selection = new SimpleObjectProperty<>(Selection.nothing());
    final Appearance appearance;
    final Progress progress;
    final OpenDocument document;
    final Recovery recovery;
    final Drafting drafting;
    final SpringLayout layout;
    final GraphEditor editor;
    final Runner runner;
    final Inspector inspector;
    final RealProcessors realProcessors;
    final VertexPicker picker;
    final Quiz quiz;
    final Explainer explainer;
    final Debugger debugger;
    final OpenLesson openLesson;
    final ChallengeJudge judge;
    final ExerciseChecker checker;

    Session(Catalog catalog, Preferences preferences, Executor ui) {
        this.catalog = catalog;
        this.preferences = preferences;
        jobs = new Jobs(ui);
        appearance = new Appearance(preferences);
        progress = new Progress(preferences);
        document = new OpenDocument(catalog);
        recovery = new Recovery(preferences.home(), why -> ui.execute(() -> notices.fail(why)));
        Stream.<ObservableValue<?>>of(document.setup(), document.changed(), document.draft, document.bookmarks)
                .forEach(part -> part.addListener((property, before, after) -> keepCopy()));
        drafting = new Drafting(document, notices, jobs);
        layout = new SpringLayout(document, notices, jobs);
        editor = new GraphEditor(document, selection, preferences, layout, notices);
        runner = new Runner(document, player, jobs);
        inspector = new Inspector(document, selection, player);
        realProcessors = new RealProcessors(document);
        picker = new VertexPicker(document, selection, runner, player);
        quiz = new Quiz(document, selection, player, progress, preferences);
        explainer = new Explainer(selection, player, notices, jobs);
        debugger = new Debugger(document, selection, player, notices, jobs);
        openLesson = new OpenLesson(document);
        judge = new ChallengeJudge(document, runner, player, progress, jobs);
        checker = new ExerciseChecker(document, drafting, progress, jobs);
        runner.runTo(0);
    }

    private void keepCopy() {
        Document now = document.document(player.focus().to());
        Document titled =
                new Document(now.graph(), document.origin().get().title(), now.choice(), now.step(), now.bookmarks());
        recovery.keep(Optional.of(titled).filter(unused -> document.changed().get()));
    }
}
