package pardo.teach;

import java.util.Comparator;
import java.util.List;
import pardo.formats.Bookmark;
import pardo.language.Execution;
import pardo.story.Outline;
import pardo.story.OutlinePlace;

/** A bookmark with its position in one run. Unless {@code exists}, an edit has taken its section away, and it stands nearby. */
public record PlacedBookmark(Bookmark bookmark, int step, boolean exists) {
    /** In the order of the run. */
    public static List<PlacedBookmark> all(List<Bookmark> bookmarks, Execution execution, Outline outline) {
        return bookmarks.stream()
                .map(bookmark -> OutlinePlace.parse(bookmark.place())
                        .map(place -> place.in(execution, outline))
                        .map(found -> new PlacedBookmark(bookmark, found.position(), found.exists()))
                        .orElseGet(() -> new PlacedBookmark(
                                bookmark,
                                Math.min(bookmark.step(), execution.end()),
                                bookmark.step() <= execution.end())))
                .sorted(Comparator.comparingInt(PlacedBookmark::step))
                .toList();
    }

    public String note() {
        return bookmark.note();
    }
}
