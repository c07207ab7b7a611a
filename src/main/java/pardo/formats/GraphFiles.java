package pardo.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens and saves graph files. */
public final class GraphFiles {
    private GraphFiles() {}

    public static Reading read(Path file) throws FormatException {
        try {
            return read(Files.readAllBytes(file), file.toString());
        } catch (IOException failure) {
            throw new FormatException("Cannot read " + file + ": " + SafeFiles.reason(failure, file) + ".");
        }
    }

    /** {@code name} is what messages call the input. */
    public static Reading read(byte[] bytes, String name) throws FormatException {
        String text = new String(bytes, UTF_8).replaceFirst("^\uFEFF", "");
        try {
            return text.stripLeading().startsWith("<")
                    ? GraphMlReader.read(text.stripLeading())
                    : EdgeListReader.read(text);
        } catch (FormatException failure) {
            throw new FormatException(
                    name + (failure.getMessage().startsWith("line ") ? ", " : ": ") + failure.getMessage());
        }
    }

    public static void save(Document document, Path file) throws FormatException {
        SafeFiles.write(file, out -> out.write(GraphMlWriter.write(document).getBytes(UTF_8)));
    }
}
