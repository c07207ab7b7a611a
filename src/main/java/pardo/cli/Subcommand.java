package pardo.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import pardo.formats.FormatException;
import pardo.formats.GraphFiles;
import pardo.formats.Reading;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What the subcommands share: their two output streams. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    /** Reads a graph, and tells the user on standard error what they should know about it. */
    Reading read(Path file) throws FormatException {
        Reading reading = GraphFiles.read(file);
        reading.warnings().forEach(warning -> err().println("Warning: " + warning));
        return reading;
    }

    /** Prints one JSON value on a line. */
    void printJson(Json.Body body) throws IOException {
        Json.write(out(), body);
        out().println();
    }
}
