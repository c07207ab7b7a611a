package pardo.ui;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.TextInputDialog;
import pardo.formats.Document;
import pardo.machine.Values;
import pardo.ui.document.OpenDocument;
import pardo.ui.run.Player;

/** Marks places in the run with notes. They are saved with the document. */
record Bookmarks(OpenDocument document, Player player, Dialogs dialogs) {
    private List<Document.Bookmark> all() {
        return document.bookmarks.get();
    }

    private int here() {
        return player.focus().to();
    }

    private Stream<Document.Bookmark> elsewhere() {
        return all().stream().filter(bookmark -> bookmark.step() != here());
    }

    /** Adds a bookmark here, or changes the note of the one that is here. */
    void edit() {
        TextInputDialog dialog = new TextInputDialog(all().stream()
                .filter(bookmark -> bookmark.step() == here())
                .map(Document.Bookmark::note)
                .findFirst()
                .orElse(""));
        dialog.setTitle("Bookmark");
        dialog.setHeaderText("A note for machine step " + Values.grouped(here()));
        dialog.getEditor().setPrefColumnCount(34);
        dialogs.show(dialog)
                .ifPresent(note -> document.bookmarks.set(
                        Stream.concat(elsewhere(), Stream.of(new Document.Bookmark(here(), note.strip())))
                                .sorted(Comparator.comparingInt(Document.Bookmark::step))
                                .toList()));
    }

    void remove() {
        document.bookmarks.set(elsewhere().toList());
    }

    /** Goes to the next bookmark, or with -1 the one before. */
    void go(int way) {
        all().stream()
                .map(Document.Bookmark::step)
                .filter(step -> (step - here()) * way > 0)
                .min(Comparator.comparingInt(step -> step * way))
                .ifPresent(step -> player.move((stops, focus) -> stops.at(step)));
    }
}
