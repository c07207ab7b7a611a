package pardo.ui.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import pardo.io.Decimals;
import pardo.io.FormatException;
import pardo.io.SafeFiles;

/** What Pardo remembers between starts, in a file of the user's. Each change is written at once. */
public final class Preferences {
    private static final int MOST_RECENT = 8;

    private final Path home;
    private final Properties values = new Properties();

    public Preferences(Path home) {
        this.home = home;
        try (Reader in = Files.newBufferedReader(file())) {
            values.load(in);
        } catch (IOException | IllegalArgumentException unusable) {
            values.clear();
        }
    }

    /** The folder that {@code -Dpardo.home} names, or else the system's place for settings. */
    public static Path usualHome() {
        Map<String, String> environment = System.getenv();
        String settings = Stream.of("XDG_CONFIG_HOME", "APPDATA")
                .map(environment::get)
                .filter(folder -> folder != null && !folder.isEmpty())
                .findFirst()
                .orElse(environment.getOrDefault("HOME", System.getProperty("user.home")) + "/.config");
        return Path.of(System.getProperty("pardo.home", settings + "/pardo"));
    }

    public Path home() {
        return home;
    }

    private Path file() {
        return home.resolve("settings.properties");
    }

    public String text(String key, String byDefault) {
        return values.getProperty(key, byDefault);
    }

    /** A number that is out of range, as in a file edited by hand, gives the default. */
    public double number(String key, double byDefault, double least, double most) {
        return Decimals.parse(text(key, ""))
                .map(BigDecimal::doubleValue)
                .filter(value -> value >= least && value <= most)
                .orElse(byDefault);
    }

    /** Returns whether it was stored. Pardo works without its settings, so most callers need not care. */
    public boolean put(String key, Object value) {
        if (value.toString().equals(values.setProperty(key, value.toString()))) {
            return true;
        }
        try {
            Files.createDirectories(home);
            SafeFiles.write(file(), out -> values.store(new OutputStreamWriter(out, UTF_8), "Pardo"));
            return true;
        } catch (IOException | FormatException unwritable) {
            return false;
        }
    }

    /** A switch that starts as it was left. */
    public BooleanProperty flag(String key) {
        BooleanProperty flag = new SimpleBooleanProperty(Boolean.parseBoolean(text(key, "false")));
        flag.addListener((property, before, after) -> put(key, after));
        return flag;
    }

    public List<String> recent() {
        return text("recent", "").lines().toList();
    }

    public void addRecent(Path file) {
        put(
                "recent",
                Stream.concat(Stream.of(file.toAbsolutePath().normalize().toString()), recent().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .collect(joining("\n")));
    }
}
