package pardo.ui;

import java.util.Optional;
import pardo.ui.document.Selection;
import pardo.ui.playback.PlaybackCommands;

/** The things that menus, keys and bars can do, apart from those that a piece of state does by itself. */
final class Actions {
    final Dialogs dialogs;
    final FileActions files;
    final ProgramFiles programs;
    final ClipboardActions clipboard;
    final ExportActions exports;
    final Tutor tutor;
    final PlaybackCommands moves;
    private final Session session;

    Actions(Session session, Dialogs dialogs) {
        this.session = session;
        this.dialogs = dialogs;
        files = new FileActions(
                session.document,
                session.editor,
                session.selection,
                session.runner,
                session.player,
                session.preferences,
                session.recovery,
                session.layout,
                session.notices,
                session.jobs,
                dialogs);
        programs = new ProgramFiles(
                session.document, session.drafting, session.preferences, session.notices, dialogs, files);
        files.openProgramsWith(programs);
        clipboard = new ClipboardActions(session.editor, session.notices, files);
        exports = new ExportActions(
                session.document,
                session.runner,
                session.player,
                session.appearance,
                session.notices,
                session.jobs,
                dialogs,
                files);
        tutor = new Tutor(
                session.catalog,
                session.document,
                session.selection,
                session.runner,
                session.openLesson,
                session.judge,
                session.glossary,
                session.navigator,
                files,
                programs);
        moves = new PlaybackCommands(session.player);
    }

    /** Takes up a built-in program, unless that would lose the user's own and they say no. */
    void choose(String id) {
        if (programs.mayReplace()) {
            session.navigator.closePage();
            session.document.choose(session.catalog.algorithm(id));
        }
    }

    /** Esc lets go of the selection, and with none it leaves the projector or the course. */
    void escape() {
        if (session.navigator.isProjecting() && session.selection.get().equals(Selection.nothing())) {
            session.navigator.toggleProjector();
        }
        session.navigator.closePage();
        session.selection.set(Selection.nothing());
        session.picker.request.set(Optional.empty());
        session.notices.tell("");
    }
}
