package pardo.language.syntax;

/** A mistake in a program's text, with its place. */
public final class ProgramError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Location location;
    private final String sentence;

    public ProgramError(Location location, String sentence) {
        super(location + ", column " + location.column() + ": " + sentence);
        this.location = location;
        this.sentence = sentence;
    }

    public Location location() {
        return location;
    }

    public String sentence() {
        return sentence;
    }
}
