package org.sightline.io.gltf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.image.TextureLoader;
import org.sightline.io.text.Json;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;
import org.sightline.scene.Texture;

/** Turns a glTF's JSON into {@link SourceData} that stands alone: textures take the place of their indices. */
final class SourceReader {
    /** These refer to lists that are not kept. */
    private static final Set<String> NOT_PORTABLE = Set.of("KHR_xmp", "MSFT_lod", "KHR_techniques_webgl");

    /** The names of the extensions that were met and kept. */
    final Set<String> extensionsKept = new HashSet<>();

    private final GltfFile file;
    private final Job job;
    private final TextureLoader loader;
    private final Map<Integer, Optional<Texture>> images = new HashMap<>();

    SourceReader(GltfFile file, Job job) {
        this.file = file;
        this.job = job;
        loader = new TextureLoader(job, file.files());
    }

    /** The named members of an object, those that it has, and its XMP. */
    SourceData some(Json object, String... names) throws IOException {
        Map<String, Object> members = new HashMap<>();
        for (String name : names) {
            if (object.has(name)) {
                members.put(name, value(object.get(name)));
            }
        }
        Json extensions = object.get(Keys.EXTENSIONS);
        if (extensions.isObject() && extensions.get(Keys.XMP).has("packet")) {
            members.put(Keys.EXTENSIONS, SourceData.NONE.with(Keys.XMP, packet(extensions.get(Keys.XMP))));
        }
        return members.isEmpty() ? SourceData.NONE : new SourceData(members);
    }

    SourceData whole(Json object) throws IOException {
        Map<String, Object> members = new HashMap<>();
        for (String name : object.keys()) {
            Json member = object.get(name);
            if (name.endsWith("Texture") && member.isObject() && member.has("index")) {
                members.put(name, whole(member).with("index", texture(file.follow(member.get("index"), "textures"))));
            } else if (name.equals(Keys.XMP) && member.has("packet")) {
                members.put(name, packet(member));
            } else if (NOT_PORTABLE.contains(name)) {
                job.leftOut(Leftovers.extension(name));
            } else {
                members.put(name, value(member));
            }
        }

        if (members.get(Keys.EXTENSIONS) instanceof SourceData extensions) {
            extensionsKept.addAll(extensions.members().keySet());
        }
        return new SourceData(members);
    }

    private SourceData packet(Json use) throws FormatException {
        return SourceData.NONE.with(
                "packet", file.follow(use.get("packet"), Keys.PACKET_LIST).scalar());
    }

    private Object value(Json value) throws IOException {
        if (!value.isArray()) {
            return value.isObject() ? whole(value) : value.scalar();
        }
        List<Object> items = new ArrayList<>();
        for (Json item : value.items()) {
            items.add(value(item));
        }
        return List.copyOf(items);
    }

    /** One whose image cannot be had is kept without it, for the sake of an image that the user may put in its place. */
    private SourceData texture(Json texture) throws IOException {
        Json source = texture.get("source");
        for (String extension : List.of("EXT_texture_webp", "KHR_texture_basisu")) {
            source = source.isPresent()
                    ? source
                    : texture.get(Keys.EXTENSIONS).get(extension).get("source");
        }
        if (!source.isPresent()) {
            job.leftOut("textures without a readable image");
            return SourceData.NONE;
        }
        Optional<Texture> image = images.get(source.count());
        if (image == null) {
            image = Optional.ofNullable(image(file.follow(source, "images"), "image" + source.count()));
            images.put(source.count(), image);
        }
        SourceData sampler = texture.has("sampler")
                ? some(
                        file.follow(texture.get("sampler"), "samplers"),
                        "magFilter",
                        "minFilter",
                        "wrapS",
                        "wrapT",
                        Keys.NAME,
                        SourceKeys.EXTRAS)
                : null;
        SourceData imageData = imageData(file.follow(source, "images"), image.orElse(null));
        return some(texture, Keys.NAME, SourceKeys.EXTRAS)
                .with(MaterialJson.IMAGE, image.orElse(null))
                .with(Keys.IMAGE_DATA, imageData.isEmpty() ? null : imageData)
                .with("sampler", sampler);
    }

    /** A linked image is shown under its file's name, so its own is kept beside that. */
    private SourceData imageData(Json image, @Nullable Texture loaded) throws IOException {
        SourceData data = some(image, SourceKeys.EXTRAS);
        String name = GltfReader.nameOf(image, "");
        return loaded == null || name.isEmpty() || name.equals(loaded.name())
                ? data
                : data.with(Keys.NAME, name).with(Keys.SHOWN_AS, loaded.name());
    }

    private @Nullable Texture image(Json image, String fallbackName) throws IOException {
        String name = GltfReader.nameOf(image, fallbackName);
        if (image.has("bufferView")) {
            return loader.embedded(name, file.copyOfView(image.get("bufferView")));
        }
        Json uri = image.get("uri");
        return GltfFile.isEmbedded(uri.text(""))
                ? loader.embedded(name, GltfFile.embeddedBytes(uri))
                : loader.linked(file.files().folder(), uri.text(""));
    }
}
