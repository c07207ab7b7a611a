package pardo.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pardo.catalog.Algorithm;
import pardo.catalog.Catalog;
import pardo.catalog.RequestException;
import pardo.formats.Bookmark;
import pardo.formats.Document;
import pardo.formats.ProgramId;
import pardo.machine.Budget;
import pardo.machine.Model;
import pardo.machine.Settings;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say what to run, and on what machine. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class RunOptions {
    @Parameters(
            index = "0",
            paramLabel = "ALGORITHM",
            description = "An id from “pardo list”, or the path of a .pardo file.")
    private String algorithm;

    @Option(
            names = "--param",
            paramLabel = "NAME=VALUE",
            description = "A parameter of the program. A vertex goes by its id.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(
            names = "--model",
            paramLabel = "M",
            description =
                    "erew, crew, crcw-common, crcw-arbitrary, crcw-priority, mesh or hypercube. Default: the program's.")
    private @Nullable String model;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "Seeds random() and CRCW arbitrary. Default: ${DEFAULT-VALUE}.")
    private long seed = Settings.DEFAULT_SEED;

    @Option(names = "--max-steps", paramLabel = "N", description = "The step budget. Default: ${DEFAULT-VALUE}.")
    private int steps = (int) Budget.DEFAULT_STEPS;

    @Option(names = "--max-work", paramLabel = "N", description = "The work budget. Default: ${DEFAULT-VALUE}.")
    private long work = Budget.DEFAULT_WORK;

    Algorithm algorithm() throws RequestException {
        return new Catalog().find(algorithm);
    }

    /** Those given here, over those that the file saved for the same algorithm. */
    Map<String, String> parameters(Algorithm chosen, Document document) {
        Map<String, String> all = new LinkedHashMap<>(document.parametersFor(chosen.id()));
        all.putAll(parameters);
        return all;
    }

    /** The file's bookmarks for this program. Failing those, any that are only step numbers, as they were in version 1. */
    List<Bookmark> bookmarks(Document document, Algorithm chosen) {
        ProgramId id = new ProgramId(chosen.id(), !chosen.id().equals(algorithm));
        return Stream.<Predicate<Bookmark>>of(
                        each -> each.program().equals(id),
                        each -> each.program().name().equals(id.name()),
                        each -> each.place().isEmpty())
                .map(wanted -> document.bookmarks().stream().filter(wanted).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    Map<String, String> parameters() {
        return parameters;
    }

    Settings settings(Algorithm chosen, boolean recorded) throws RequestException {
        if (steps < 1 || work < 1) {
            throw new RequestException("--max-steps and --max-work must be at least 1.");
        }
        Model rule = model == null
                ? chosen.header().model()
                : Model.named(model)
                        .orElseThrow(() -> new RequestException(
                                "There is no model “" + model + "”. The models are: " + Model.ids() + "."));
        return new Settings(rule, seed, Budget.of(steps, work), recorded);
    }
}
