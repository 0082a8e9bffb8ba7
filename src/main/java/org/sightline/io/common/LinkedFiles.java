package org.sightline.io.common;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the files that a model refers to. It never follows a URL or a network path. */
public final class LinkedFiles {
    private static final Pattern REMOTE =
            Pattern.compile("//.*|/\\?\\?/.*|/(net|Network)/.*|[A-Za-z][A-Za-z0-9+.-]+:.*", Pattern.DOTALL);
    private static final Pattern LOCAL_URL =
            Pattern.compile("(?i)^file:(//localhost|//)?(/(?=[a-z]:)|(?=/)|(?=[a-z]:))");

    private final Path folder;
    private final Map<Path, Map<String, Path>> listings = new HashMap<>();

    public LinkedFiles(Path model) throws IOException {
        folder = Objects.requireNonNull(model.toAbsolutePath().getParent()).toRealPath();
    }

    public static boolean isRemote(String reference) {
        return REMOTE.matcher(plain(reference)).matches();
    }

    /** The model's folder. */
    public Path folder() {
        return folder;
    }

    /** Whether a file that was found is in the model's folder or below, with links resolved. */
    public boolean isInside(Path found) {
        return found.startsWith(folder);
    }

    /** The ordinary file that a reference names, as written or with its escapes undone, in any case of letters. */
    public @Nullable Path find(Path base, String reference) {
        Path found = walk(base, Encodings.unescape(reference));
        return found != null ? found : walk(base, reference);
    }

    /** Like {@link #find}, but also tries the bare name nearby, since paths are often those of the author's machine. */
    public @Nullable Path search(Path base, String reference) {
        String name = FileNames.lastPartOf(reference);
        for (Path start : List.of(base, folder)) {
            for (String candidate : List.of(reference, name, "textures/" + name, "../textures/" + name)) {
                Path found = find(start, candidate);
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
    }

    private @Nullable Path walk(Path base, String reference) {
        if (isRemote(reference)) {
            return null;
        }
        try {
            Path target = base.resolve(plain(reference)).normalize();
            if (!target.startsWith(folder) && isRemote(target.toString())) {
                return null;
            }
            Path at = Objects.requireNonNull(target.getRoot());
            for (Path part : target) {
                Path exact = at.resolve(part);
                at = Files.exists(exact) ? exact : listing(at).getOrDefault(folded(part), exact);
            }
            return Files.isRegularFile(at) ? at.toRealPath() : null;
        } catch (IOException | InvalidPathException e) {
            return null;
        }
    }

    private Map<String, Path> listing(Path parent) throws IOException {
        Map<String, Path> listing = listings.get(parent);
        if (listing == null) {
            listing = new HashMap<>();
            try (DirectoryStream<Path> files = Files.newDirectoryStream(parent)) {
                for (Path file : files) {
                    listing.put(folded(file), file);
                }
            }
            listings.put(parent, listing);
        }
        return listing;
    }

    /** Windows ignores case, and macOS writes accents as separate characters. */
    private static String folded(Path file) {
        return Normalizer.normalize(FileNames.nameOf(file), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    private static String plain(String reference) {
        return LOCAL_URL.matcher(reference.replace('\\', '/')).replaceFirst("");
    }
}
