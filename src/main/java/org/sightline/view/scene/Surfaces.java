package org.sightline.view.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.image.Image;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.TriangleMesh;
import org.jspecify.annotations.Nullable;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Finish.Sampler;
import org.sightline.scene.Finish.Wrap;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;
import org.sightline.view.material.MapLayout;
import org.sightline.view.material.PhongMaterials;
import org.sightline.view.mesh.Chunk;
import org.sightline.view.mesh.ChunkedMesh;
import org.sightline.view.mesh.TextureAtlas;
import org.sightline.view.mesh.Unwrapping;
import org.sightline.view.mesh.VertexColorAtlas;
import org.sightline.view.mesh.Wrapping;

/** Chooses for each chunk of a mesh the texture coordinates and the JavaFX material that together show its material. */
final class Surfaces {
    record Surface(TriangleMesh mesh, PhongMaterial paint) {}

    /** Along which axes a mesh's texture coordinates leave the image by more than a rounding error. */
    private record Overhang(boolean u, boolean v) {
        static Overhang of(Mesh mesh) {
            float[] uvs = Objects.requireNonNull(mesh.uvs());
            IntPredicate along = axis -> IntStream.range(0, mesh.vertexCount())
                    .anyMatch(vertex -> Math.abs(uvs[2 * vertex + axis] - 0.5) > 0.502);
            return new Overhang(along.test(0), along.test(1));
        }
    }

    private final Mesh mesh;
    private final List<Material> materials;
    private final Map<Material, PhongMaterial> paints = new HashMap<>();
    private Chunk.@Nullable Filler filler;

    Surfaces(Mesh mesh, List<Material> materials) {
        this.mesh = mesh;
        this.materials = materials;
    }

    /** Makes the images ahead of the first picture. The mesh must not be on show yet. */
    void prepare() {
        if (mesh.colors() == null) {
            IntStream.range(0, materials.size()).forEach(slot -> paintOf(materialOf(slot)));
        } else if (mesh.elementKind() == ElementKind.TRIANGLES) {
            ChunkedMesh.shared(mesh).chunksWith(null).forEach(this::of);
        }
    }

    Surface of(Chunk chunk) {
        Material material = materialOf(chunk.slot());
        VertexColorAtlas vertexColors = chunk.vertexColors();
        if (vertexColors == null) {
            return tiled(chunk, material);
        }
        if (!material.hasMaps() && !material.isCutOut()) {
            return new Surface(
                    vertexColors.fxMesh(),
                    PhongMaterials.withVertexColors(material, vertexColors.image(material.usesAlpha())));
        }
        OptionalInt shared = chunk.sharedColor();
        return shared.isPresent()
                ? tiled(chunk, tinted(material, Rgba.argb(shared.getAsInt())))
                : baked(chunk, material);
    }

    /** Without texture coordinates there is nowhere to read the further maps. */
    private Material materialOf(int slot) {
        Material material = Material.inSlot(materials, slot);
        return mesh.uvs() != null || material.finish().maps().isEmpty()
                ? material
                : material.withFinish(material.finish().withoutMaps());
    }

    private Surface tiled(Chunk chunk, Material material) {
        PhongMaterial paint = paintOf(material);
        if (repeats(material)) {
            return new Surface(chunk.fxMesh(), paint);
        }
        Sampler sampler = material.finish().sampler();
        MapLayout.Tiled layout = layoutOf(material);
        Wrapping wrapping = new Wrapping(
                Wrapping.Axis.of(sampler.wrapU(), layout.mirroredU(), largest(paint, Image::getWidth)),
                Wrapping.Axis.of(sampler.wrapV(), layout.mirroredV(), largest(paint, Image::getHeight)));
        return new Surface(chunk.isUnchangedBy(wrapping) ? chunk.fxMesh() : unwrapped(chunk, wrapping), paint);
    }

    private Surface baked(Chunk chunk, Material material) {
        TextureAtlas atlas = chunk.textureAtlas(PhongMaterials.detailOf(material));
        MapLayout layout = new MapLayout.Baked(
                atlas, atlas.width(), atlas.height(), atlas.detail(), shader -> atlas.paint(shader::colorAt));
        return new Surface(unwrapped(chunk, atlas), PhongMaterials.of(material, layout));
    }

    private PhongMaterial paintOf(Material material) {
        return paints.computeIfAbsent(material, unused -> PhongMaterials.of(material, layoutOf(material)));
    }

    private boolean repeats(Material material) {
        Sampler sampler = material.finish().sampler();
        return mesh.uvs() == null
                || !material.hasMaps()
                || (sampler.wrapU() == Wrap.REPEAT && sampler.wrapV() == Wrap.REPEAT);
    }

    /** A clamped image is doubled too, or its mipmaps would bleed the opposite edge into all that lies beyond. */
    private MapLayout.Tiled layoutOf(Material material) {
        if (repeats(material)) {
            return new MapLayout.Tiled(false, false);
        }
        Sampler sampler = material.finish().sampler();
        Overhang overhang = mesh.derived(Overhang.class, Overhang::of);
        return new MapLayout.Tiled(
                overhang.u && sampler.wrapU() != Wrap.REPEAT, overhang.v && sampler.wrapV() != Wrap.REPEAT);
    }

    private TriangleMesh unwrapped(Chunk chunk, Unwrapping unwrapping) {
        TriangleMesh known = chunk.fxMesh(unwrapping);
        if (known != null) {
            return known;
        }
        if (filler == null) {
            filler = new Chunk.Filler(mesh);
        }
        return filler.unwrap(chunk, unwrapping);
    }

    private static double largest(PhongMaterial paint, ToDoubleFunction<Image> side) {
        return Stream.of(
                        paint.getDiffuseMap(),
                        paint.getSelfIlluminationMap(),
                        paint.getBumpMap(),
                        paint.getSpecularMap())
                .filter(Objects::nonNull)
                .mapToDouble(side)
                .max()
                .orElse(1);
    }

    private static Material tinted(Material material, Rgba tint) {
        Rgba color = material.color();
        return material.withColor(new Rgba(
                color.red() * tint.red(),
                color.green() * tint.green(),
                color.blue() * tint.blue(),
                color.opacity() * (material.usesAlpha() ? tint.opacity() : 1)));
    }
}
