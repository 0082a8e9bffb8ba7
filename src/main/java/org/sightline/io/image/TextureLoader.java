package org.sightline.io.image;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FileNames;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.common.LinkedFiles;
import org.sightline.scene.Texture;

/** Loads each of a model's textures once. One that is missing or damaged is a warning; one too large, a fault. */
public final class TextureLoader {
    private final Job job;
    private final LinkedFiles files;
    private final Map<Path, Optional<Texture>> loaded = new HashMap<>();
    private final Ktx2Decoder ktx2 = new Ktx2Decoder();

    public TextureLoader(Job job, LinkedFiles files) {
        this.job = job;
        this.files = files;
    }

    /** The texture that a file in the base folder refers to. */
    public @Nullable Texture linked(Path base, String reference) throws FormatException {
        Path file = files.search(base, reference);
        if (file == null) {
            return skip(
                    FileNames.lastPartOf(reference),
                    LinkedFiles.isRemote(reference)
                            ? "URLs and network paths are never fetched"
                            : "its file was not found");
        }
        if (!loaded.containsKey(file)) {
            loaded.put(file, Optional.ofNullable(load(file)));
        }
        return loaded.get(file).orElse(null);
    }

    public @Nullable Texture embedded(String name, byte[] bytes) throws FormatException {
        job.progress(0);
        try {
            return texture(name, bytes, true);
        } catch (IOException e) {
            return failed(name, e);
        }
    }

    private @Nullable Texture load(Path file) throws FormatException {
        String name = FileNames.nameOf(file);
        job.progress(0);
        try {
            // A file from elsewhere must prove to be an image, or a model could carry off any file in an export.
            return texture(name, Images.bytesOf(file), files.isInside(file));
        } catch (IOException e) {
            return failed(name, e);
        }
    }

    private Texture texture(String name, byte[] bytes, boolean trusted) throws IOException {
        if (Ktx2Header.begins(bytes)) {
            return new Texture(name, ktx2.toPng(bytes, seconds -> job.progress(0)));
        }
        return trusted ? Images.trusted(name, bytes) : Images.decoded(name, bytes);
    }

    private @Nullable Texture failed(String name, IOException failure) throws FormatException {
        if (failure instanceof Limit.Exceeded) {
            throw new FormatException("the texture " + FormatException.quote(name), FormatException.reasonFor(failure));
        }
        return skip(name, FormatException.reasonFor(failure));
    }

    private @Nullable Texture skip(String name, String reason) {
        job.warn("the texture " + FormatException.quote(name) + " was left out: " + reason);
        return null;
    }
}
