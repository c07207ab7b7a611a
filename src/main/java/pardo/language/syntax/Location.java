package pardo.language.syntax;

/** A place in a program. Lines and columns count from 1. */
public record Location(Source source, int line, int column) {
    @Override
    public String toString() {
        return source.name() + ", line " + line;
    }
}
