package org.sightline.io.assimp;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIString;
import org.lwjgl.assimp.AITexture;
import org.lwjgl.assimp.Assimp;
import org.sightline.io.common.Colors;
import org.sightline.io.common.FileNames;
import org.sightline.io.common.Job;
import org.sightline.io.common.LinkedFiles;
import org.sightline.io.geometry.UvMaterial;
import org.sightline.io.geometry.UvTransform;
import org.sightline.io.image.TextureLoader;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;
import org.sightline.scene.Texture;

/** Assimp's materials, reduced to colour, opacity and the diffuse texture. */
final class AssimpMaterials {
    private final List<AIMaterial> materials;
    private final List<AITexture> embedded;
    private final Job job;
    private final LinkedFiles files;
    private final TextureLoader loader;
    private final Map<Integer, Optional<UvMaterial>> uvMaterials = new HashMap<>();
    private final Map<String, Optional<Texture>> textures = new HashMap<>();

    AssimpMaterials(AIScene scene, Job job) throws IOException {
        this.materials = AssimpScene.structs(scene.mMaterials(), AIMaterial::create);
        this.embedded = AssimpScene.structs(scene.mTextures(), AITexture::create);
        this.job = job;
        this.files = new LinkedFiles(job.file());
        this.loader = new TextureLoader(job, files);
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
        String name = text(material, Assimp.AI_MATKEY_NAME, Assimp.aiTextureType_NONE);
        if (name.equals(Assimp.AI_DEFAULT_MATERIAL_NAME)) {
            return null;
        }
        int type = has(material, Assimp.aiTextureType_DIFFUSE)
                ? Assimp.aiTextureType_DIFFUSE
                : Assimp.aiTextureType_BASE_COLOR;
        Texture texture = has(material, type) ? texture(text(material, Assimp._AI_MATKEY_TEXTURE_BASE, type)) : null;
        if (IntStream.of(
                        Assimp.aiTextureType_NORMALS,
                        Assimp.aiTextureType_HEIGHT,
                        Assimp.aiTextureType_SPECULAR,
                        Assimp.aiTextureType_EMISSIVE)
                .anyMatch(other -> has(material, other))) {
            job.leftOut("textures other than the base colour");
        }
        // In both formats a texture replaces the colour, where ours multiplies it.
        float[] rgb = texture != null
                ? new float[] {1, 1, 1}
                : numbers(material, Assimp.AI_MATKEY_COLOR_DIFFUSE, Assimp.aiTextureType_NONE, 0.8f, 0.8f, 0.8f);
        float opacity = numbers(material, Assimp.AI_MATKEY_OPACITY, Assimp.aiTextureType_NONE, 1)[0];
        float[] uv = numbers(material, Assimp._AI_MATKEY_UVTRANSFORM_BASE, type, 0, 0, 1, 1);
        // Many exporters have opacity backwards, and write 0 for a solid surface.
        Rgba color = Colors.ofSrgb(rgb[0], rgb[1], rgb[2], opacity > 0 ? opacity : 1);
        boolean usesAlpha = texture != null && has(material, Assimp.aiTextureType_OPACITY);
        return new UvMaterial(
                new Material(name.isBlank() ? Material.DEFAULT.name() : name, color, texture, usesAlpha),
                UvTransform.fromBottomLeft(uv[0], uv[1], uv[2], uv[3]));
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

    private static boolean has(AIMaterial material, int textureType) {
        return Assimp.aiGetMaterialTextureCount(material, textureType) > 0;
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
