package org.sightline.io.ldraw;

import java.io.Closeable;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.sightline.brick.BrickColor;
import org.sightline.io.common.Encodings;
import org.sightline.io.common.FormatException;

/** LDraw's parts library, in a folder or a zip file. Only files that it lists are read, so no name leads out of it. */
public final class PartLibrary implements Closeable {
    /** For a model that must do without. */
    static final PartLibrary NONE = new PartLibrary(Path.of(""), null, Map.of());

    private static final String CONFIGURATION = "ldconfig.ldr";
    private static final List<String> SEARCHED =
            List.of("parts/", "p/", "unofficial/parts/", "unofficial/p/", "models/", "");
    private static final Pattern FOLDERS = Pattern.compile("models|unofficial|(unofficial/)?(parts(/s)?|p(/8|/48)?)");
    private static final int LARGEST_FILE = 64 << 20;

    private final Path location;
    private final @Nullable ZipFile zip;

    /** From paths below the library's root in lower case to names in the folder or the zip file. */
    private final Map<String, String> entries;

    private @Nullable Palette palette;

    private PartLibrary(Path location, @Nullable ZipFile zip, Map<String, String> entries) {
        this.location = location;
        this.zip = zip;
        this.entries = entries;
    }

    /** Takes the library's folder, complete.zip, or a folder that holds either. */
    public static PartLibrary open(Path path) throws IOException {
        for (Path candidate :
                List.of(path, path.resolve("ldraw"), path.resolve("LDraw"), path.resolve("complete.zip"))) {
            if (Files.isDirectory(candidate) || Files.isRegularFile(candidate)) {
                PartLibrary library = Files.isDirectory(candidate) ? ofFolder(candidate) : ofZip(candidate);
                if (library.entries.keySet().stream().anyMatch(entry -> entry.startsWith("parts/"))) {
                    return library;
                }
                library.close();
            }
        }
        throw notALibrary(
                path,
                Files.exists(path)
                        ? "it has no folder called parts, with parts in it"
                        : "there is no such file or folder");
    }

    private static FormatException notALibrary(Path path, String reason) {
        return new FormatException(path + " is not an LDraw parts library: " + reason);
    }

    private static PartLibrary ofFolder(Path folder) throws IOException {
        Map<String, String> entries = new HashMap<>();
        list(folder, "", entries);
        return new PartLibrary(folder.toRealPath(), null, entries);
    }

    private static void list(Path root, String folder, Map<String, String> entries) {
        // Names alone: asking what each of some 30,000 files is would take longer than reading a model.
        for (String name :
                Objects.requireNonNullElse(root.resolve(folder).toFile().list(), new String[0])) {
            String key = LineParser.keyOf(folder + name);
            if (name.contains(".")) {
                entries.put(key, folder + name);
            } else if (FOLDERS.matcher(key).matches()) {
                list(root, folder + name + "/", entries);
            }
        }
    }

    private static PartLibrary ofZip(Path file) throws IOException {
        try {
            ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
            Map<String, String> entries = new HashMap<>();
            zip.stream().filter(entry -> !entry.isDirectory()).forEach(entry -> {
                String key = LineParser.keyOf(entry.getName());
                entries.put(key.startsWith("ldraw/") ? key.substring("ldraw/".length()) : key, entry.getName());
            });
            return new PartLibrary(file, zip, entries);
        } catch (ZipException | EOFException e) {
            throw notALibrary(file, "it is cut off, damaged or not a zip archive");
        }
    }

    public Path location() {
        return location;
    }

    /** The colours that a part can be given, in the order of LDConfig.ldr. */
    public List<BrickColor> colors() throws IOException {
        return palette().choices();
    }

    synchronized Palette palette() throws IOException {
        if (palette == null) {
            palette = Palette.of(entries.containsKey(CONFIGURATION) ? text(CONFIGURATION) : "");
        }
        return palette;
    }

    /** The entry that a reference's key names. */
    @Nullable
    String find(String key) {
        for (String folder : SEARCHED) {
            if (entries.containsKey(folder + key)) {
                return folder + key;
            }
        }
        return null;
    }

    /** The entries of all whole parts. */
    List<String> parts() {
        return entries.keySet().stream()
                .filter(entry -> kindOf(entry) == LDrawFile.Kind.PART && entry.endsWith(".dat"))
                .toList();
    }

    static LDrawFile.Kind kindOf(String entry) {
        String folder = entry.substring(
                entry.startsWith("unofficial/") ? "unofficial/".length() : 0, entry.lastIndexOf('/') + 1);
        return switch (folder) {
            case "parts/" -> LDrawFile.Kind.PART;
            case "models/", "" -> LDrawFile.Kind.UNKNOWN;
            default -> LDrawFile.Kind.PIECE;
        };
    }

    /** The name by which a model gets this very file from the library; null if there is none. */
    @Nullable
    String nameOf(Path realFile) {
        if (zip != null || !realFile.startsWith(location)) {
            return null;
        }
        String entry = LineParser.keyOf(location.relativize(realFile).toString());
        String name = entry.replaceFirst("^(unofficial/)?(parts|p)/", "");
        return !name.equals(entry) && entry.equals(find(name)) ? name.replace('/', '\\') : null;
    }

    String text(String entry) throws IOException {
        byte[] bytes = start(entry, LARGEST_FILE);
        if (bytes.length == LARGEST_FILE) {
            throw new FormatException("the library's " + FormatException.quote(entry) + " is too large to be a part");
        }
        return Encodings.decode(ByteBuffer.wrap(bytes));
    }

    /** At most so many of an entry's first bytes. */
    byte[] start(String entry, int most) throws IOException {
        String name = Objects.requireNonNull(entries.get(entry));
        try (InputStream in = zip == null
                ? new FileInputStream(location.resolve(name).toFile())
                : zip.getInputStream(zip.getEntry(name))) {
            return in.readNBytes(most);
        }
    }

    @Override
    public void close() throws IOException {
        if (zip != null) {
            zip.close();
        }
    }
}
