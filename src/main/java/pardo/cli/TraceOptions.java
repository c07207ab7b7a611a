package pardo.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import pardo.catalog.RequestException;
import pardo.io.FormatException;
import pardo.io.SafeFiles;
import pardo.language.Execution;
import picocli.CommandLine.Option;

/** What to make of a run beside its result: its time on P processors, and its trace. */
final class TraceOptions {
    @Option(
            names = "--processors",
            paramLabel = "P",
            description = "The processors that the time is reckoned for. Default: n.")
    private @Nullable Long processors;

    @Option(names = "--trace", paramLabel = "OUT", description = "Write every step's reads and writes, as JSON Lines.")
    private @Nullable Path trace;

    void check(Path graph) throws RequestException, IOException {
        if (processors != null && processors < 1) {
            throw new RequestException("--processors must be at least 1, not " + processors + ".");
        }
        if (trace != null && Files.exists(trace) && Files.exists(graph) && Files.isSameFile(trace, graph)) {
            throw new RequestException("The trace would overwrite the graph " + graph + ". Give it another name.");
        }
    }

    boolean needsRecording() {
        return trace != null;
    }

    void write(Execution execution) throws FormatException {
        if (trace != null) {
            SafeFiles.write(trace, out -> TraceWriter.write(execution, out));
        }
    }

    long processors(int n) {
        return processors == null ? Math.max(1, n) : processors;
    }
}
