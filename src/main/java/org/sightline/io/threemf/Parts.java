package org.sightline.io.threemf;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.Archive;
import org.sightline.io.common.Encodings;
import org.sightline.io.common.FileNames;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.LinkedFiles;
import org.sightline.io.image.TextureLoader;
import org.sightline.scene.Texture;

/** The parts of a 3MF package, by the paths that refer to them: rooted, escaped, and in any case. */
final class Parts {
    private static final String RELATIONSHIPS = "_rels/.rels";
    static final String USUAL_MODEL = "3D/3dmodel.model";

    private final Archive archive;
    private final Job job;
    private final TextureLoader loader;
    private final Map<String, String> entries = new HashMap<>();
    private final Map<String, Optional<Texture>> textures = new HashMap<>();

    Parts(Archive archive, Job job) throws IOException {
        this.archive = archive;
        this.job = job;
        this.loader = new TextureLoader(job, new LinkedFiles(job.file()));
        archive.names().forEach(name -> entries.put(key(name), name));
    }

    /** The entry of the model that holds the build. */
    String rootModel() throws IOException {
        if (!has(RELATIONSHIPS)) {
            return entry(USUAL_MODEL);
        }
        return entry(read(entry(RELATIONSHIPS), xml -> {
            while (xml.nextWithin(0)) {
                if (xml.text("Type", "").endsWith("/3dmodel")) {
                    return xml.text("Target", USUAL_MODEL);
                }
            }
            return USUAL_MODEL;
        }));
    }

    boolean has(String path) {
        return entries.containsKey(key(path));
    }

    String entry(String path) throws FormatException {
        String entry = entries.get(key(path));
        if (entry == null) {
            throw new FormatException("the package has no part " + FormatException.quote(path));
        }
        return entry;
    }

    <T> T read(String entry, Xml.Parser<T> parser) throws IOException {
        return Xml.read(archive, entry, parser);
    }

    @Nullable
    Texture texture(String path) throws IOException {
        String entry = entries.get(key(path));
        if (entry == null) {
            job.warn("the texture " + FormatException.quote(path) + " was left out: it is not in the package");
            return null;
        }
        if (!textures.containsKey(entry)) {
            textures.put(
                    entry, Optional.ofNullable(loader.embedded(FileNames.lastPartOf(entry), archive.bytes(entry))));
        }
        return textures.get(entry).orElse(null);
    }

    private static String key(String path) {
        return Encodings.unescape(path)
                .replace('\\', '/')
                .replaceFirst("^\\.?/", "")
                .toLowerCase(Locale.ROOT);
    }
}
