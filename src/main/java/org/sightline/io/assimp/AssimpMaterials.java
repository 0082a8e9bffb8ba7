package org.sightline.io.assimp;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIString;
import org.lwjgl.assimp.AITexture;
import org.lwjgl.assimp.Assimp;
import org.sightline.io.collada.Samplers;
import org.sightline.io.common.Colors;
import org.sightline.io.common.FileNames;
import org.sightline.io.common.Job;
import org.sightline.io.common.LinkedFiles;
import org.sightline.io.fbx.FbxObject;
import org.sightline.io.geometry.UvMaterial;
import org.sightline.io.geometry.UvTransform;
import org.sightline.io.image.TextureLoader;
import org.sightline.scene.Finish;
import org.sightline.scene.Finish.MapKind;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;
import org.sightline.scene.Texture;

/** Assimp's materials, as far as ours can hold them. */
final class AssimpMaterials {
    private static final int NONE = Assimp.aiTextureType_NONE;
    /** Assimp's texture types for each use, the classic one first. */
    private static final List<Integer> COLOR_TYPES =
            List.of(Assimp.aiTextureType_DIFFUSE, Assimp.aiTextureType_BASE_COLOR);

    private static final Map<MapKind, List<Integer>> MAP_TYPES = Map.of(
            MapKind.OPACITY, List.of(Assimp.aiTextureType_OPACITY),
            MapKind.NORMAL, List.of(Assimp.aiTextureType_NORMALS, Assimp.aiTextureType_NORMAL_CAMERA),
            MapKind.EMISSION, List.of(Assimp.aiTextureType_EMISSIVE, Assimp.aiTextureType_EMISSION_COLOR),
            MapKind.OCCLUSION, List.of(Assimp.aiTextureType_AMBIENT_OCCLUSION));

    private final Map<String, Finish.Sampler> fbxSamplers = new HashMap<>();
    private final List<AIMaterial> materials;
    private final List<AITexture> embedded;
    private final Job job;
    private final LinkedFiles files;
    private final TextureLoader loader;
    private final Map<Integer, Optional<UvMaterial>> uvMaterials = new HashMap<>();
    private final Map<String, Optional<Texture>> textures = new HashMap<>();

    AssimpMaterials(ImportedFile file, Job job) throws IOException {
        AIScene scene = file.scene();
        this.materials = AssimpScene.structs(scene.mMaterials(), AIMaterial::create);
        this.embedded = AssimpScene.structs(scene.mTextures(), AITexture::create);
        this.job = job;
        this.files = new LinkedFiles(job.file());
        this.loader = new TextureLoader(job, files);
        if (file.fbx() != null) {
            file.fbx().all("Material").forEach(this::noteWrapping);
        }
    }

    /** Null for the material that Assimp makes up where the file has none. */
    @Nullable
    UvMaterial uvMaterial(int index) throws IOException {
        Optional<UvMaterial> uvMaterial = uvMaterials.get(index);
        if (uvMaterial == null) {
            uvMaterial = Optional.ofNullable(read(materials.get(index)));
            uvMaterials.put(index, uvMaterial);
        }
        return uvMaterial.orElse(null);
    }

    private @Nullable UvMaterial read(AIMaterial material) throws IOException {
        String name = text(material, Assimp.AI_MATKEY_NAME, NONE);
        if (name.equals(Assimp.AI_DEFAULT_MATERIAL_NAME)) {
            return null;
        }
        int colorType = firstOf(material, COLOR_TYPES);
        Texture texture = texture(material, colorType);
        List<Integer> used = new ArrayList<>(List.of(colorType));
        Map<MapKind, Texture> maps = new EnumMap<>(MapKind.class);
        for (MapKind kind : MapKind.values()) {
            int type = firstOf(material, MAP_TYPES.getOrDefault(kind, List.of()));
            Texture map = texture(material, type);
            if (map != null) {
                maps.put(kind, map);
            }
            used.add(type);
        }
        warnOfOtherTextures(material, used);
        boolean usesAlpha = maps.containsKey(MapKind.OPACITY);
        // The colour texture's own alpha counts already.
        maps.remove(MapKind.OPACITY, texture);
        // In both formats a texture replaces the colour, where ours multiplies it.
        Rgba color = texture != null ? Rgba.WHITE : color(material, Assimp.AI_MATKEY_COLOR_DIFFUSE, 0.8f);
        // Without a map that was to confine it, the whole surface would glow.
        Rgba emission = maps.containsKey(MapKind.EMISSION)
                ? Rgba.WHITE
                : firstOf(material, Objects.requireNonNull(MAP_TYPES.get(MapKind.EMISSION))) != NONE
                        ? Finish.PLAIN.emission()
                        : color(material, Assimp.AI_MATKEY_COLOR_EMISSIVE, 0);
        boolean unlit = integer(material, Assimp.AI_MATKEY_SHADING_MODEL, NONE) == Assimp.aiShadingMode_NoShading;
        if (unlit && texture == null) {
            // COLLADA's constant shading shows only the emission.
            texture = maps.remove(MapKind.EMISSION);
            color = emission;
            emission = Finish.PLAIN.emission();
        }
        // One sampler and one transform serve all of our maps, so the first texture's stand for the rest.
        int first = used.stream().filter(type -> type != NONE).findFirst().orElse(NONE);
        Finish finish = new Finish(0, 1, emission, unlit, 0, sampler(material, name, first), maps);
        float opacity = numbers(material, Assimp.AI_MATKEY_OPACITY, NONE, 1)[0];
        float[] uv = numbers(material, Assimp._AI_MATKEY_UVTRANSFORM_BASE, first, 0, 0, 1, 1);
        // Many exporters have opacity backwards, and write 0 for a solid surface.
        color = color.withOpacity(opacity > 0 ? Math.min(opacity, 1) : 1);
        return new UvMaterial(
                new Material(name.isBlank() ? Material.DEFAULT.name() : name, color, texture, usesAlpha)
                        .withFinish(withMetal(finish, material)),
                UvTransform.fromBottomLeft(uv[0], uv[1], uv[2], uv[3]));
    }

    /** Only a physically based material states metalness. For others Assimp makes a roughness up. */
    private static Finish withMetal(Finish finish, AIMaterial material) {
        float metalness = numbers(material, Assimp.AI_MATKEY_METALLIC_FACTOR, NONE, -1)[0];
        float roughness = numbers(material, Assimp.AI_MATKEY_ROUGHNESS_FACTOR, NONE, 1)[0];
        return metalness >= 0 && roughness >= 0
                ? finish.withMetalness(Math.min(metalness, 1)).withRoughness(Math.min(roughness, 1))
                : finish;
    }

    private void warnOfOtherTextures(AIMaterial material, List<Integer> used) {
        if (IntStream.rangeClosed(Assimp.aiTextureType_DIFFUSE, Assimp.aiTextureType_GLTF_METALLIC_ROUGHNESS)
                .anyMatch(type -> Assimp.aiGetMaterialTextureCount(material, type) > (used.contains(type) ? 1 : 0))) {
            job.leftOut("textures other than one each for colour, opacity, normals, emission and occlusion");
        }
    }

    /** Assimp does not read an FBX texture's wrapping, where 1 means clamped. */
    private void noteWrapping(FbxObject material) {
        for (FbxObject texture : material.connected("Texture", "DiffuseColor")) {
            fbxSamplers.put(
                    material.name(),
                    new Finish.Sampler(
                            wrap((int) texture.number("WrapModeU", 0)),
                            wrap((int) texture.number("WrapModeV", 0)),
                            false));
        }
    }

    private Finish.Sampler sampler(AIMaterial material, String name, int type) {
        return fbxSamplers.getOrDefault(
                name,
                new Finish.Sampler(
                        wrap(integer(material, Assimp._AI_MATKEY_MAPPINGMODE_U_BASE, type)),
                        wrap(integer(material, Assimp._AI_MATKEY_MAPPINGMODE_V_BASE, type)),
                        numbers(material, Assimp._AI_MATKEY_TEXBLEND_BASE, type, 1)[0] == Samplers.NEAREST_WEIGHT));
    }

    private static Finish.Wrap wrap(int mode) {
        return switch (mode) {
            case Assimp.aiTextureMapMode_Clamp, Assimp.aiTextureMapMode_Decal -> Finish.Wrap.CLAMP;
            case Assimp.aiTextureMapMode_Mirror -> Finish.Wrap.MIRROR;
            default -> Finish.Wrap.REPEAT;
        };
    }

    private @Nullable Texture texture(AIMaterial material, int type) throws IOException {
        return type == NONE ? null : texture(text(material, Assimp._AI_MATKEY_TEXTURE_BASE, type));
    }

    private @Nullable Texture texture(String reference) throws IOException {
        Optional<Texture> texture = textures.get(reference);
        if (texture == null) {
            texture = Optional.ofNullable(load(reference));
            textures.put(reference, texture);
        }
        return texture.orElse(null);
    }

    /** An embedded image is referred to by its number after a star, or by the name of the file that it once was. */
    private @Nullable Texture load(String reference) throws IOException {
        for (int i = 0; i < embedded.size(); i++) {
            AITexture image = embedded.get(i);
            String name = FileNames.lastPartOf(AssimpScene.text(image.mFilename()));
            // A height of 0 marks an encoded file, the only kind that FBX and COLLADA embed.
            if (image.mHeight() == 0 && (reference.equals("*" + i) || name.equals(FileNames.lastPartOf(reference)))) {
                byte[] bytes = new byte[image.mWidth()];
                image.pcDataCompressed().get(bytes);
                return loader.embedded(name.isEmpty() ? "image" + i : name, bytes);
            }
        }
        return loader.linked(files.folder(), reference);
    }

    private static int firstOf(AIMaterial material, List<Integer> textureTypes) {
        return textureTypes.stream()
                .filter(type -> Assimp.aiGetMaterialTextureCount(material, type) > 0)
                .findFirst()
                .orElse(NONE);
    }

    private static Rgba color(AIMaterial material, String key, float grey) {
        float[] rgb = numbers(material, key, NONE, grey, grey, grey);
        return Colors.ofSrgb(rgb[0], rgb[1], rgb[2], 1);
    }

    /** 0 where the material has none. */
    private static int integer(AIMaterial material, String key, int textureType) {
        int[] value = {0};
        Assimp.aiGetMaterialIntegerArray(material, key, textureType, 0, value, new int[] {1});
        return value[0];
    }

    private static String text(AIMaterial material, String key, int textureType) {
        AIString value = AIString.create();
        return Assimp.aiGetMaterialString(material, key, textureType, 0, value) == Assimp.aiReturn_SUCCESS
                ? AssimpScene.text(value)
                : "";
    }

    private static float[] numbers(AIMaterial material, String key, int textureType, float... fallback) {
        float[] values = fallback.clone();
        int result = Assimp.aiGetMaterialFloatArray(material, key, textureType, 0, values, new int[] {values.length});
        return result == Assimp.aiReturn_SUCCESS ? values : fallback;
    }
}
