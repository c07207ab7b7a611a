package pardo.language.syntax;

import java.util.Optional;

/** The text of one {@code .pardo} file. Stepping treats the procedures of a {@code library} as single lines. */
public record Source(String name, String text, boolean library) {
    /** Finds the files that a program imports. */
    public interface Finder {
        Optional<Source> find(String module);
    }

    @Override
    public String toString() {
        return name;
    }
}
