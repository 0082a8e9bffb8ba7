package org.sightline.io.gltf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sightline.io.geometry.UvTransform;
import org.sightline.io.text.Json;
import org.sightline.scene.Material;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;

/** The material of each primitive, with its variants. */
final class GltfMaterials {
    /**
     * A material and how it uses texture coordinates.
     *
     * @param uvSet the n of the TEXCOORD_n attribute that its texture reads
     */
    record Binding(Material material, int uvSet, UvTransform uvTransform) {}

    private final GltfFile file;
    private final SourceReader sources;
    private final Channels channels;
    private final Map<Integer, SourceData> materials = new HashMap<>();
    private final Map<SourceData, Binding> bindings = new HashMap<>();

    GltfMaterials(GltfFile file, SourceReader sources, Channels channels) {
        this.channels = channels;
        this.file = file;
        this.sources = sources;
    }

    Binding of(Json primitive) throws IOException {
        SourceData own = sources.some(primitive, SourceKeys.EXTRAS).with(Keys.VARIANTS, variantsOf(primitive));
        if (!primitive.has("material")) {
            return new Binding(
                    MaterialJson.unnamed(primitive.get("attributes").has("COLOR_0"))
                            .withSource(own),
                    0,
                    UvTransform.NONE);
        }
        return bindings.computeIfAbsent(
                own.with(Keys.MATERIAL, material(primitive.get("material"))), GltfMaterials::bind);
    }

    /** How many of the file's materials have been asked for. */
    int count() {
        return materials.size();
    }

    private static Binding bind(SourceData source) {
        SourceData use = MaterialJson.leadingTexture(source.child(Keys.MATERIAL));
        SourceData transform = use.child(Keys.EXTENSIONS).child("KHR_texture_transform");
        double[] offset = transform.numbers("offset", 0, 0);
        double[] scale = transform.numbers("scale", 1, 1);
        return new Binding(
                MaterialJson.read(source.child(Keys.MATERIAL)).withSource(source),
                (int) transform.number("texCoord", use.number("texCoord", 0)),
                new UvTransform(offset[0], offset[1], transform.number("rotation", 0), scale[0], scale[1]));
    }

    private SourceData material(Json index) throws IOException {
        SourceData material = materials.get(index.count());
        if (material == null) {
            Json json = file.follow(index, "materials");
            // Only to refuse a colour that is none.
            json.get("pbrMetallicRoughness").get("baseColorFactor").numbers(1, 1, 1, 1);
            material = channels.attach(
                    MaterialJson.withoutUnconfinedEmission(sources.whole(json)), "materials", index.count());
            materials.put(index.count(), material);
        }
        return material;
    }

    /** A material and a name for each variant, since numbers would mean nothing beside another file's. */
    private @Nullable List<SourceData> variantsOf(Json primitive) throws IOException {
        Json all = file.root().get(Keys.EXTENSIONS).get(Keys.MATERIAL_VARIANTS).get(Keys.VARIANTS);
        List<SourceData> variants = new ArrayList<>();
        for (Json mapping : primitive
                .get(Keys.EXTENSIONS)
                .get(Keys.MATERIAL_VARIANTS)
                .get("mappings")
                .items()) {
            List<String> names = new ArrayList<>();
            for (Json variant : mapping.get(Keys.VARIANTS).items()) {
                names.add(variant.in(all).get(Keys.NAME).text(""));
            }
            variants.add(new SourceData(
                    Map.of(Keys.MATERIAL, material(mapping.get("material")), Keys.VARIANTS, List.copyOf(names))));
        }
        return variants.isEmpty() ? null : List.copyOf(variants);
    }
}
