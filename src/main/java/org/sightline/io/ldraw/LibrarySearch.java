package org.sightline.io.ldraw;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the parts library. Where it is belongs to the machine and not to a file, so it holds for the whole process. */
public final class LibrarySearch {
    public static final String DOWNLOAD = "https://library.ldraw.org/library/updates/complete.zip";

    /** The key under which the editor's settings keep the library that was chosen. */
    public static final String SETTING = "ldraw.library";

    private static volatile @Nullable Path given;
    private static volatile Supplier<Optional<Path>> remembered = Optional::empty;

    private LibrarySearch() {}

    /** The library that the user names now, which is used whatever else there is; null to search again. */
    public static void use(@Nullable Path library) {
        given = library;
    }

    /** The library that the user chose in an earlier run, which is the first of the usual places. */
    public static void remember(Supplier<Optional<Path>> library) {
        remembered = library;
    }

    /** Opens the library that was named, or else the first that is found. {@code warnings} hears of a wrong LDRAWDIR. */
    public static Optional<PartLibrary> open(Consumer<String> warnings) throws IOException {
        Path named = given;
        if (named != null) {
            return Optional.of(PartLibrary.open(named));
        }
        String variable = System.getenv().getOrDefault("LDRAWDIR", "");
        if (!variable.isEmpty()) {
            try {
                return Optional.of(PartLibrary.open(Path.of(variable)));
            } catch (IOException | InvalidPathException e) {
                warnings.accept("LDRAWDIR was passed over, since " + e.getMessage());
            }
        }
        for (Path place : usualPlaces()) {
            try {
                return Optional.of(PartLibrary.open(place));
            } catch (IOException notThere) {
                // The next place may have it.
            }
        }
        return Optional.empty();
    }

    private static List<Path> usualPlaces() {
        Path home = Path.of(System.getProperty("user.home", ""));
        Stream<Path> own = Stream.of(
                        "ldraw",
                        "LDraw",
                        "Library/LDraw",
                        "Documents/LDraw",
                        ".local/share/ldraw",
                        "Downloads/ldraw",
                        "Downloads/complete.zip")
                .map(home::resolve);
        Stream<String> shared = File.separatorChar == '\\'
                ? Stream.of(
                        "C:/Users/Public/Documents/LDraw",
                        "C:/LDraw",
                        "C:/Program Files/LDraw",
                        "C:/Program Files (x86)/LDraw",
                        "C:/Program Files/Studio 2.0/ldraw")
                : Stream.of(
                        "/usr/share/ldraw",
                        "/usr/local/share/ldraw",
                        "/opt/ldraw",
                        "/Library/LDraw",
                        "/Applications/LDraw",
                        "/Applications/Studio 2.0/ldraw");
        return Stream.of(remembered.get().stream(), own, shared.map(Path::of))
                .flatMap(places -> places)
                .toList();
    }
}
