package org.sightline.app.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.sightline.event.Watched;
import org.sightline.io.common.StagedFiles;

/** What the editor remembers between runs. A value that is missing or damaged is replaced by its default. */
public final class Settings {
    /** The system property that names another folder for settings, autosaves and the error log. */
    public static final String FOLDER_PROPERTY = "sightline.config";

    private final Path folder;
    private final Properties values = new Properties();
    private CompletableFuture<Boolean> lastSave = CompletableFuture.completedFuture(true);

    public Settings(Path folder) {
        this.folder = folder;
        try (InputStream in = Files.newInputStream(file())) {
            values.load(in);
        } catch (IOException | IllegalArgumentException unreadable) {
            values.clear();
        }
    }

    /** The platform's place for a program's settings, unless {@link #FOLDER_PROPERTY} names another. */
    public static Path usualFolder() {
        String chosen = System.getProperty(FOLDER_PROPERTY, "");
        return chosen.isEmpty()
                ? platformFolder(
                        System.getProperty("os.name", ""),
                        Path.of(System.getProperty("user.home", "")),
                        System.getenv())
                : Path.of(chosen);
    }

    static Path platformFolder(String system, Path home, Map<String, String> environment) {
        if (system.startsWith("Mac")) {
            return home.resolve("Library/Application Support/Sightline");
        }
        boolean windows = system.startsWith("Windows");
        String base = environment.getOrDefault(windows ? "APPDATA" : "XDG_CONFIG_HOME", "");
        return (base.isEmpty() ? home.resolve(windows ? "AppData/Roaming" : ".config") : Path.of(base))
                .resolve(windows ? "Sightline" : "sightline");
    }

    public Path folder() {
        return folder;
    }

    public OptionalDouble number(String key, double least, double most) {
        try {
            double value = Double.parseDouble(values.getProperty(key, ""));
            return value >= least && value <= most ? OptionalDouble.of(value) : OptionalDouble.empty();
        } catch (NumberFormatException damaged) {
            return OptionalDouble.empty();
        }
    }

    public Optional<Path> path(String key) {
        try {
            return Optional.ofNullable(values.getProperty(key)).map(Path::of);
        } catch (InvalidPathException damaged) {
            return Optional.empty();
        }
    }

    /** Null removes the key. */
    public void put(String key, @Nullable Object value) {
        if (value == null) {
            values.remove(key);
        } else {
            values.setProperty(key, value.toString());
        }
    }

    /** Gives an option its stored value, and stores its later ones. Returns the option. */
    public Watched<Boolean> keepFlag(String key, Watched<Boolean> option) {
        return keepChoice(key, option, List.of(false, true));
    }

    public <T> Watched<T> keepChoice(String key, Watched<T> option, List<T> choices) {
        choices.stream()
                .filter(choice -> choice.toString().equals(values.getProperty(key)))
                .forEach(option::set);
        option.addListener(value -> put(key, value));
        return option;
    }

    public Watched<Double> keepNumber(String key, Watched<Double> option, double least, double most) {
        number(key, least, most).ifPresent(option::set);
        option.addListener(value -> put(key, value));
        return option;
    }

    /** Replaces the file whole. Returns false if it cannot, which costs nothing but the settings. */
    public boolean save() {
        saveInBackground();
        return lastSave.join();
    }

    /** For the UI thread, which must not wait for a disk. */
    void saveInBackground() {
        lastSave = lastSave.thenApplyAsync(before -> write());
    }

    private boolean write() {
        try (StagedFiles files = new StagedFiles()) {
            Files.createDirectories(folder);
            values.store(files.create(file()), "Sightline's settings");
            files.commit();
            return true;
        } catch (IOException unwritable) {
            return false;
        }
    }

    private Path file() {
        return folder.resolve("settings.properties");
    }
}
