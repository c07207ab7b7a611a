package pardo.ui;

import java.util.concurrent.Executor;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import pardo.catalog.Catalog;
import pardo.teach.Glossary;
import pardo.ui.course.ChallengeJudge;
import pardo.ui.course.ExerciseChecker;
import pardo.ui.course.Navigator;
import pardo.ui.course.OpenLesson;
import pardo.ui.document.GraphEditor;
import pardo.ui.document.OpenDocument;
import pardo.ui.document.Recovery;
import pardo.ui.document.Selection;
import pardo.ui.document.SpringLayout;
import pardo.ui.jobs.Jobs;
import pardo.ui.jobs.Threads;
import pardo.ui.notices.Notices;
import pardo.ui.run.Bookmarks;
import pardo.ui.run.Debugger;
import pardo.ui.run.Explainer;
import pardo.ui.run.Inspector;
import pardo.ui.run.Player;
import pardo.ui.run.Quiz;
import pardo.ui.run.RealProcessors;
import pardo.ui.run.Runner;
import pardo.ui.run.VertexPicker;
import pardo.ui.settings.Appearance;
import pardo.ui.settings.Docks;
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
    final Docks docks;
    final OpenDocument document;
    final Recovery recovery;
    final Bookmarks bookmarks;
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
        jobs = new Jobs(Threads.real(ui), notices);
        appearance = new Appearance(preferences);
        progress = new Progress(preferences);
        docks = new Docks(preferences);
        document = new OpenDocument(catalog, jobs);
        recovery = new Recovery(document, () -> player.focus().to(), preferences.home(), jobs);
        layout = new SpringLayout(document, notices, jobs);
        editor = new GraphEditor(document, selection, preferences, layout, notices);
        runner = new Runner(document, player, jobs);
        bookmarks = new Bookmarks(document, runner, player);
        inspector = new Inspector(document, selection, player);
        realProcessors = new RealProcessors(document);
        picker = new VertexPicker(document, selection, runner, player);
        quiz = new Quiz(document, selection, player, progress, preferences);
        explainer = new Explainer(selection, player, notices, jobs);
        debugger = new Debugger(document, selection, player, notices, jobs);
        openLesson = new OpenLesson(document);
        judge = new ChallengeJudge(document, runner, player, progress, jobs);
        checker = new ExerciseChecker(document, progress, jobs);
        runner.runTo(0);
    }
}
