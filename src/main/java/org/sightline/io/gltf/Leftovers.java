package org.sightline.io.gltf;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.text.Json;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;

/** Names all that a glTF holds and its reading has passed over. */
final class Leftovers {
    /**
     * The members that are kept, or that only say how data is stored, by the path to their object. Whatever lies below a
     * member without a line is kept whole, except that extensions need a line.
     */
    private static final Map<String, Set<String>> MEMBERS = """
            . accessors animations asset buffers bufferViews cameras extensionsRequired extensionsUsed extras images \
            materials meshes nodes samplers scene scenes skins textures
            .extensions KHR_lights_punctual KHR_materials_variants KHR_xmp_json_ld
            .extensions.KHR_lights_punctual lights
            .extensions.KHR_lights_punctual.lights color extras intensity name range spot type
            .extensions.KHR_materials_variants variants
            .extensions.KHR_xmp_json_ld packets
            .accessors bufferView byteOffset componentType count max min name normalized sparse type
            .accessors.sparse count indices values
            .accessors.sparse.indices bufferView byteOffset componentType
            .accessors.sparse.values bufferView byteOffset
            .animations channels extras name samplers
            .animations.extensions KHR_xmp_json_ld
            .animations.channels extras sampler target
            .animations.channels.target node path
            .animations.channels.target.extensions KHR_animation_pointer
            .animations.samplers extras input interpolation output
            .asset copyright extras generator minVersion version
            .asset.extensions KHR_xmp_json_ld
            .buffers byteLength name type uri
            .buffers.extensions EXT_meshopt_compression KHR_meshopt_compression
            .bufferViews buffer byteLength byteOffset byteStride name target
            .bufferViews.extensions EXT_meshopt_compression KHR_meshopt_compression
            .cameras extras name orthographic perspective type
            .images bufferView extras mimeType name uri
            .images.extensions KHR_xmp_json_ld
            .meshes extras name primitives weights
            .meshes.extensions KHR_xmp_json_ld
            .meshes.primitives attributes extras indices material mode targets
            .meshes.primitives.extensions KHR_draco_mesh_compression KHR_materials_variants
            .meshes.primitives.extensions.KHR_materials_variants mappings
            .meshes.primitives.extensions.KHR_materials_variants.mappings material variants
            .nodes camera children extras matrix mesh name rotation scale skin translation weights
            .nodes.extensions EXT_mesh_gpu_instancing KHR_lights_punctual KHR_node_visibility KHR_xmp_json_ld
            .nodes.extensions.EXT_mesh_gpu_instancing attributes
            .nodes.extensions.KHR_lights_punctual light
            .nodes.extensions.KHR_node_visibility visible
            .samplers extras magFilter minFilter name wrapS wrapT
            .scenes extras name nodes
            .scenes.extensions KHR_xmp_json_ld
            .skins extras inverseBindMatrices joints name skeleton
            .textures extras name sampler source
            .textures.extensions EXT_texture_webp KHR_texture_basisu
            """.lines()
            .map(line -> List.of(line.split(" ", -1)))
            .collect(Collectors.toMap(words -> words.get(0), words -> Set.copyOf(words.subList(1, words.size()))));

    private static final List<String> LISTS =
            List.of("cameras", Keys.LIGHT_LIST, "skins", "textures", "images", "samplers", Keys.PACKET_LIST);

    private final Job job;

    private Leftovers(Job job) {
        this.job = job;
    }

    /** Call this once all has been read. */
    static void report(GltfFile file, Job job) throws FormatException {
        for (String list : LISTS) {
            if (!file.followedAll(list)) {
                job.leftOut("unused " + (list.equals(Keys.PACKET_LIST) ? "XMP packets" : list.replaceFirst(".*/", "")));
            }
        }
        new Leftovers(job).visit(file.root(), ".");
    }

    static String extension(String name) {
        return "the data of the extension " + FormatException.quote(name);
    }

    private void visit(Json object, String path) throws FormatException {
        job.tick();
        boolean ofExtensions = path.endsWith("." + Keys.EXTENSIONS);
        Set<String> kept = MEMBERS.getOrDefault(path, Set.of());
        for (String name : object.isObject() ? object.keys() : List.<String>of()) {
            Json member = object.get(name);
            String below = (path.equals(".") ? path : path + ".") + name;
            if (MEMBERS.containsKey(below) || (name.equals(Keys.EXTENSIONS) && !ofExtensions)) {
                for (Json item : member.isArray() ? member.items() : List.of(member)) {
                    visit(item, below);
                }
            } else if (!kept.contains(name) && !isBlank(member, name)) {
                job.leftOut(
                        ofExtensions
                                ? extension(name)
                                : "the values of " + FormatException.quote(name) + " in "
                                        + (path.equals(".")
                                                ? "the file's root"
                                                : path.substring(path.lastIndexOf('.') + 1)));
            }
        }
    }

    /** Some exporters give everything empty extras. */
    private static boolean isBlank(Json member, String name) throws FormatException {
        return !member.isPresent()
                || (name.equals(SourceKeys.EXTRAS)
                        && member.scalar() instanceof SourceData.Verbatim extras
                        && extras.json().matches("\\{\\s*}|null"));
    }
}
