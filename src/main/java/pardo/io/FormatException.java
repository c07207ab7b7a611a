package pardo.io;

import static java.util.Objects.requireNonNull;

/** A file that cannot be read or written, told in a plain sentence. */
public final class FormatException extends Exception {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 60;

    public FormatException(String message) {
        super(message);
    }

    /** A failure at a line, with the text that offends. */
    public static FormatException at(int line, String text, String cause) {
        return new FormatException("line " + line + (text.isBlank() ? "" : ", " + quote(text.strip())) + ": " + cause);
    }

    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        return "“" + shown.replaceAll("\\p{Cntrl}", " ") + "”";
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
