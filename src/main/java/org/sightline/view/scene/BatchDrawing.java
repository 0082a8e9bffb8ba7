package org.sightline.view.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.shading.Shading;
import org.sightline.mesh.topology.Solidity;
import org.sightline.scene.Material;
import org.sightline.scene.SceneObject;
import org.sightline.view.material.Palettes;
import org.sightline.view.material.Palettes.Palette;
import org.sightline.view.mesh.ChunkedMesh;
import org.sightline.view.mesh.MeshBuffers;

/** Small, plain, neighbouring objects as one mesh, since every JavaFX node is a draw call. Colours come from a palette. */
final class BatchDrawing extends Drawing {
    private final Map<SceneObject, DrawState> members = new LinkedHashMap<>();
    private final List<MeshView> painted = new ArrayList<>();
    private TriangleMesh fxMesh = new TriangleMesh();
    private final Palettes palettes;
    final boolean doubleSided;
    private @Nullable Palette palette;
    private boolean stale = true;
    private boolean memberChanged;
    private boolean paletteChanged;
    private boolean solid;
    private int triangleCount;

    BatchDrawing(Palettes palettes, boolean doubleSided) {
        this.doubleSided = doubleSided;
        this.palettes = palettes;
    }

    void put(SceneObject object, DrawState state) {
        remove(object);
        members.put(object, state);
        triangleCount += state.mesh().triangleCount();
        memberChanged = true;
        stale = true;
    }

    void remove(SceneObject object) {
        DrawState removed = members.remove(object);
        triangleCount -= removed == null ? 0 : removed.mesh().triangleCount();
        stale = true;
    }

    int size() {
        return members.size();
    }

    /** Whether it is to be put together again, but need not be at once as for a drag: it is new, or has only lost members. */
    boolean mayWait() {
        return stale && !members.isEmpty() && (isNew() || !memberChanged);
    }

    @Override
    boolean refresh() {
        if (stale) {
            build();
        }
        boolean changed = paletteChanged;
        paletteChanged = false;
        return changed;
    }

    @Override
    boolean refreshAhead() {
        boolean replaced = stale;
        if (replaced) {
            fxMesh = new TriangleMesh();
        }
        return refresh() || replaced;
    }

    /** Puts the mesh together. */
    void build() {
        stale = false;
        memberChanged = false;

        DrawState first = members.values().iterator().next();
        Vec3 origin = first.worldFromModel().point(first.mesh().corner(0, 0));
        Mat4 drawnFromWorld =
                Mat4.scale(Vec3.ONE.times(ChunkedMesh.MAGNIFIED)).times(Mat4.translation(origin.negated()));
        Palette before = palette;
        palette = palettes.of(members.values().stream().flatMap(BatchDrawing::materialsOf));
        Map<Mesh, Shading> shadings = new HashMap<>();
        MeshBuffers buffers = new MeshBuffers();
        for (DrawState state : members.values()) {
            Mesh mesh = state.mesh();
            Shading shading = shadings.computeIfAbsent(mesh, Shading::ofWhole);
            int base = buffers.vertices(mesh, shading, drawnFromWorld.times(state.worldFromModel()));
            boolean mirrored = state.worldFromModel().mirrors();
            int texel = 0;
            for (int corner = 0; corner < shading.cornerCount(); corner++) {
                if (corner % 3 == 0 && startsSlot(mesh, corner / 3)) {
                    texel = palette.texelOf(state.material(mesh.slot(corner / 3)));
                }
                buffers.corner(base + shading.vertexAt(mirrored ? corner + 2 - 2 * (corner % 3) : corner), texel);
            }
        }
        solid = shadings.keySet().stream().allMatch(Solidity::isSolid);
        for (int texel = 0; texel < palette.swatches().size(); texel++) {
            buffers.texCoord(palette.middleOf(texel), 0.5);
        }
        buffers.writeTo(fxMesh);
        place(Mat4.translation(origin));
        paletteChanged |= !palette.equals(before);
    }

    @Override
    int triangleCount() {
        return triangleCount;
    }

    @Override
    boolean isSolid() {
        return solid;
    }

    @Override
    List<MeshView> views(RearSides rearSides) {
        releaseUnusedViews();
        List<MeshView> views =
                rearSides.views(fxMesh, Objects.requireNonNull(palette).paint(), doubleSided, CullFace.BACK);
        painted.addAll(views);
        return views;
    }

    /** Left to the garbage collector, they would hold up the palette's next change: ten thousand for a third of a second. */
    @Override
    void releaseUnusedViews() {
        painted.stream().filter(view -> view.getParent() == null).forEach(view -> view.setMaterial(null));
        painted.removeIf(view -> view.getParent() == null);
    }

    @Override
    @Nullable
    Vec3 transparentCenter() {
        return null;
    }

    private static Stream<Material> materialsOf(DrawState state) {
        Mesh mesh = state.mesh();
        return IntStream.range(0, mesh.triangleCount())
                .filter(triangle -> startsSlot(mesh, triangle))
                .mapToObj(triangle -> state.material(mesh.slot(triangle)));
    }

    private static boolean startsSlot(Mesh mesh, int triangle) {
        return triangle == 0 || mesh.slot(triangle) != mesh.slot(triangle - 1);
    }
}
