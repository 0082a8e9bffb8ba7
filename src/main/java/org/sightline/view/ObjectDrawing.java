package org.sightline.view;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.mesh.Solidity;
import org.sightline.pick.RegionPicker;
import org.sightline.pick.ViewVolume;
import org.sightline.scene.Material;
import org.sightline.scene.Transform;

/** One object drawn by itself. */
final class ObjectDrawing extends Drawing {
    /**
     * JavaFX turns normals by the world matrix, so it would light a box flattened into a floor as if seen edge-on.
     * An object stretched more unevenly than this gets a mesh of its own with the stretch applied.
     */
    private static final double UNEVEN = 1.2;

    /** Larger meshes are not copied for that: every step of scaling one would take too long. */
    private static final int LARGEST_STRETCHED = 100_000;

    /** The chunks of a mesh with more triangles than this are culled and ordered one by one. */
    private static final int LARGE = 50_000;

    private Look look;
    private @Nullable Look drawnLook;
    private @Nullable DrawnMesh drawn;
    private Mat4 stretch = Mat4.IDENTITY;
    private Transform parts = Transform.IDENTITY;
    private boolean seeThrough;
    private final Map<MeshView, Chunk> opaqueChunks = new LinkedHashMap<>();
    private @Nullable BitSet inSight;
    private boolean partial;

    ObjectDrawing(Look look) {
        this.look = look;
    }

    void setLook(Look value) {
        look = value;
    }

    void trianglesMoved(int[] triangles) {
        // The shared drawing hears of it from the mesh.
        if (drawn != null && !stretch.equals(Mat4.IDENTITY)) {
            drawn.trianglesMoved(triangles);
        }
    }

    @Override
    boolean refresh() {
        if (drawn != null && look.equals(drawnLook)) {
            drawn.update();
            return partial;
        }
        parts = parts.changedTo(look.worldFromModel());
        Mat4 wanted = isUneven(parts) && look.mesh().triangleCount() <= LARGEST_STRETCHED
                ? new Transform(Vec3.ZERO, Quat.IDENTITY, parts.scale(), parts.shear()).matrix()
                : Mat4.IDENTITY;
        boolean repainted = drawnLook == null || !look.materials().equals(drawnLook.materials());
        DrawnMesh before = drawn;
        if (drawn == null || drawnLook == null || drawnLook.mesh() != look.mesh() || !wanted.equals(stretch)) {
            drawn = wanted.equals(Mat4.IDENTITY) ? DrawnMesh.shared(look.mesh()) : new DrawnMesh(look.mesh(), wanted);
        }
        stretch = wanted;
        drawnLook = look;
        seeThrough = look.isSeeThrough();
        drawn.update();
        place(
                stretch.equals(Mat4.IDENTITY)
                        ? look.worldFromModel().times(Mat4.translation(drawn.center()))
                        : Mat4.translation(look.worldFromModel().point(drawn.center()))
                                .times(Mat4.rotation(parts.rotation())));
        return partial || repainted || drawn != before;
    }

    @Override
    int triangleCount() {
        return look.mesh().triangleCount();
    }

    @Override
    boolean isSolid() {
        return !seeThrough && Solidity.isSolid(look.mesh());
    }

    @Override
    List<MeshView> views(boolean hidingRear) {
        // JavaFX allows for a mirror in a node's transform, but not for one applied to the mesh itself.
        CullFace rear = stretch.mirrors() ? CullFace.FRONT : CullFace.BACK;
        CullFace front = stretch.mirrors() ? CullFace.BACK : CullFace.FRONT;
        opaqueChunks.clear();
        List<MeshView> insides = new ArrayList<>();
        List<MeshView> outsides = new ArrayList<>();
        Map<Integer, PhongMaterial> paintOfSlot = new HashMap<>();
        for (Chunk chunk : Objects.requireNonNull(drawn).chunksWith(inSight)) {
            Material material = look.material(chunk.slot());
            VertexColorAtlas atlas = chunk.atlasFor(material);
            TriangleMesh mesh = atlas == null ? chunk.fxMesh() : atlas.fxMesh();
            PhongMaterial paint = atlas == null
                    ? paintOfSlot.computeIfAbsent(
                            chunk.slot(), slot -> Paints.paint(material.color(), Paints.imageOf(material)))
                    : Paints.paint(material.color(), atlas.image(material.usesAlpha()));
            if (material.isSeeThrough()) {
                // Far sides first, so that they show through the near ones.
                insides.add(view(mesh, paint, front));
                outsides.add(view(mesh, paint, rear));
            } else {
                opaqueChunks.put(view(mesh, paint, hidingRear ? rear : CullFace.NONE), chunk);
            }
        }
        partial = inSight != null;
        inSight = null;
        return Stream.of(opaqueChunks.keySet(), insides, outsides)
                .flatMap(Collection::stream)
                .toList();
    }

    @Override
    void arrange(Camera camera, boolean culling) {
        if (look.mesh().triangleCount() <= LARGE) {
            return;
        }
        ViewVolume volume = new ViewVolume(camera, RegionPicker.drawnArea(camera));
        volume.aim(look.worldFromModel());
        opaqueChunks.forEach((view, chunk) -> {
            view.setVisible(!culling || volume.reaches(chunk.bounds()));
            // Nearest first, so that what is hidden need not be shaded; all stay before the see-through ones, at 0.
            double depth =
                    camera.depthOf(look.worldFromModel().point(chunk.bounds().center()));
            view.setViewOrder(2 - Math.atan(depth / camera.far()));
        });
    }

    /** Leaves the chunks that have none of some triangles out of the first frame. */
    void showOnly(BitSet triangles) {
        inSight = triangles;
    }

    @Override
    @Nullable
    Vec3 seeThroughCenter() {
        return seeThrough && drawn != null ? look.worldFromModel().point(drawn.center()) : null;
    }

    private static boolean isUneven(Transform transform) {
        DoubleSummaryStatistics sizes = IntStream.range(0, 3)
                .mapToDouble(axis -> Math.abs(transform.scale().get(axis)))
                .summaryStatistics();
        return sizes.getMax() + transform.shear().length() > UNEVEN * sizes.getMin();
    }
}
