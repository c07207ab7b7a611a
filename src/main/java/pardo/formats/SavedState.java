package pardo.formats;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pardo.graph.Graph;

/** The parts of a document other than its graph, as named texts. */
public final class SavedState {
    private static final String PARAMETER = "pardo.param.";
    private static final String BOOKMARK = "pardo.bookmark.";

    private SavedState() {}

    public static Map<String, String> write(Document document) {
        Map<String, String> about = new LinkedHashMap<>();
        about.put("pardo.version", Integer.toString(Document.VERSION));
        about.put("pardo.title", document.title());
        about.put("pardo.algorithm", document.choice().algorithm());
        about.put("pardo.program", document.choice().program());
        new TreeMap<>(document.choice().parameters()).forEach((name, value) -> about.put(PARAMETER + name, value));
        about.put("pardo.model", document.choice().model());
        about.put("pardo.step", document.step() == 0 ? "" : Integer.toString(document.step()));
        about.values().removeIf(String::isEmpty);
        document.bookmarks().forEach(bookmark -> about.put(BOOKMARK + bookmark.step(), bookmark.note()));
        return about;
    }

    public static Document read(Graph graph, Map<String, String> about) {
        Document.Choice choice = new Document.Choice(
                about.getOrDefault("pardo.algorithm", ""),
                about.getOrDefault("pardo.program", ""),
                under(PARAMETER, about),
                about.getOrDefault("pardo.model", ""));
        List<Document.Bookmark> bookmarks = under(BOOKMARK, about).entrySet().stream()
                .map(entry -> new Document.Bookmark(whole(entry.getKey()), entry.getValue()))
                .sorted(Comparator.comparingInt(Document.Bookmark::step))
                .toList();
        return new Document(
                graph,
                about.getOrDefault("pardo.title", ""),
                choice,
                whole(about.getOrDefault("pardo.step", "")),
                bookmarks);
    }

    /** A version that is not a whole number can only be a newer one. */
    public static int versionOf(Map<String, String> about) {
        String version = about.get("pardo.version");
        return version == null ? 0 : whole(version) > 0 ? whole(version) : Document.VERSION + 1;
    }

    private static Map<String, String> under(String prefix, Map<String, String> about) {
        Map<String, String> found = new TreeMap<>();
        about.forEach((key, value) -> {
            if (key.startsWith(prefix)) {
                found.put(key.substring(prefix.length()), value);
            }
        });
        return found;
    }

    private static int whole(String text) {
        return text.strip().matches("[0-9]{1,9}") ? Integer.parseInt(text.strip()) : 0;
    }
}
