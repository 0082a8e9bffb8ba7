package org.sightline.io.gltf;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.Colors;
import org.sightline.io.common.Job;
import org.sightline.io.geometry.MeshWithMaterials;
import org.sightline.io.geometry.UvTransform;
import org.sightline.io.image.TextureLoader;
import org.sightline.io.text.Json;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;
import org.sightline.scene.Texture;

/** A glTF's materials, reduced to base colour, texture and alpha mode. */
final class GltfMaterials {
    /**
     * A material and how it uses texture coordinates.
     *
     * @param uvSet the n of the TEXCOORD_n attribute that its texture reads
     */
    record Binding(Material material, int uvSet, UvTransform uvTransform) {}

    private final GltfFile file;
    private final Job job;
    private final TextureLoader loader;
    private final Map<Integer, Binding> bindings = new HashMap<>();
    private final Map<Integer, Optional<Texture>> images = new HashMap<>();

    GltfMaterials(GltfFile file, Job job) {
        this.file = file;
        this.job = job;
        this.loader = new TextureLoader(job, file.files());
    }

    Binding of(Json primitive) throws IOException {
        Json index = primitive.get("material");
        if (!index.isPresent()) {
            return new Binding(
                    MeshWithMaterials.plainMaterial(primitive.get("attributes").has("COLOR_0"))
                            .withDoubleSided(false),
                    0,
                    UvTransform.NONE);
        }
        Binding binding = bindings.get(index.count());
        if (binding == null) {
            binding = read(file.follow(index, "materials"));
            bindings.put(index.count(), binding);
        }
        return binding;
    }

    private Binding read(Json material) throws IOException {
        Json glossy = material.get("extensions").get("KHR_materials_pbrSpecularGlossiness");
        Json model = glossy.isPresent() ? glossy : material.get("pbrMetallicRoughness");
        String prefix = glossy.isPresent() ? "diffuse" : "baseColor";
        double[] factor = model.get(prefix + "Factor").numbers(1, 1, 1, 1);
        Json use = model.get(prefix + "Texture");
        if (material.has("normalTexture")
                || material.has("occlusionTexture")
                || material.has("emissiveTexture")
                || model.has("metallicRoughnessTexture")) {
            job.leftOut("textures other than the base colour");
        }
        boolean usesAlpha = !material.get("alphaMode").text("OPAQUE").equals("OPAQUE");
        Rgba color = Colors.ofLinear(factor[0], factor[1], factor[2], usesAlpha ? factor[3] : 1);
        Texture texture = use.isPresent() ? texture(file.follow(use.get("index"), "textures")) : null;
        Json transform = use.get("extensions").get("KHR_texture_transform");
        double[] offset = transform.get("offset").numbers(0, 0);
        double[] scale = transform.get("scale").numbers(1, 1);
        return new Binding(
                new Material(GltfReader.nameOf(material, "Material"), color, texture, usesAlpha)
                        .withDoubleSided(material.get("doubleSided").flag(false)),
                transform.get("texCoord").count(use.get("texCoord").count(0)),
                new UvTransform(offset[0], offset[1], transform.get("rotation").number(0), scale[0], scale[1]));
    }

    private @Nullable Texture texture(Json texture) throws IOException {
        Json source = texture.has("source")
                ? texture.get("source")
                : texture.get("extensions").get("EXT_texture_webp").get("source");
        if (!source.isPresent()) {
            job.leftOut("textures without a readable image");
            return null;
        }
        Optional<Texture> image = images.get(source.count());
        if (image == null) {
            image = Optional.ofNullable(image(file.follow(source, "images"), "image" + source.count()));
            images.put(source.count(), image);
        }
        return image.orElse(null);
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
