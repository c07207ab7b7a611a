package pardo.formats.read;

/** Strips the dress from a table that was copied out of a program, a slide or a Markdown page. */
final class Pasted {
    /** Such tables are typed by hand, so a long text is never one. */
    private static final int LONGEST = 200_000;

    private Pasted() {}

    static String plain(String text) {
        String start = text.length() > LONGEST ? "" : text.strip();
        if (start.contains("\\begin{") || start.matches("(?s)[^\\n]*&[^\\n]*\\\\\\\\\\s.*")) {
            return text.replaceAll(
                            "\\\\(begin|end)\\{\\w+\\*?}(\\{[lcr| ]*})?|\\\\hline|\\\\left.|\\\\right.|\\$|\\\\\\[|\\\\]",
                            "")
                    .replace("\\infty", "inf")
                    .replaceAll("\\\\\\\\[ \\t]*+\\n?", "\n")
                    .replace('&', ',');
        }
        if (start.matches("(?s)(\\w+ ?= ?)?[\\[({][^:]*[\\])}][,;]?")) {
            return text.replaceFirst("^\\s*+\\w+ ?= ?", "")
                    .replaceAll("[\\])}],?[ \\t]*+\\n?|;[ \\t]*+\\n?", "\n")
                    .replaceAll("[\\[({']", "");
        }
        if (start.startsWith("|") && start.endsWith("|")) {
            return text.replaceAll("(?m)^[ |:]*+-[ |:-]*+$", "").replaceAll("(?m)^ *+\\||\\| *+$", "");
        }
        return text;
    }
}
