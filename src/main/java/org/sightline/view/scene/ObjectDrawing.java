package org.sightline.view.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.DrawMode;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import org.jspecify.annotations.Nullable;
import org.sightline.brick.Part;
import org.sightline.camera.Camera;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.mesh.topology.Solidity;
import org.sightline.pick.frustum.Frustum;
import org.sightline.pick.frustum.FrustumCulling;
import org.sightline.scene.Material;
import org.sightline.scene.Transform;
import org.sightline.view.mesh.Chunk;
import org.sightline.view.mesh.ChunkedMesh;
import org.sightline.view.mesh.LineMeshes;
import org.sightline.view.toolkit.Fx;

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

    private DrawState state;
    private @Nullable DrawState drawnState;
    private @Nullable ChunkedMesh drawn;
    private int drawnGeneration;
    private Mat4 stretch = Mat4.IDENTITY;
    private Transform parts = Transform.IDENTITY;
    private boolean transparent;
    private final Map<MeshView, Chunk> opaqueChunks = new LinkedHashMap<>();
    private @Nullable BitSet visibleTriangles;
    private boolean partial;

    ObjectDrawing(DrawState state) {
        this.state = state;
    }

    void setState(DrawState value) {
        state = value;
    }

    void trianglesMoved(int[] triangles) {

        // The shared drawing hears of it from the mesh.
        if (drawn != null && !stretch.equals(Mat4.IDENTITY)) {
            drawn.trianglesMoved(triangles);
        }
    }

    @Override
    boolean refresh() {
        return refresh(ChunkedMesh::update);
    }

    @Override
    boolean refreshAhead() {
        return refresh(ChunkedMesh::replaceStale);
    }

    private boolean refresh(Consumer<ChunkedMesh> update) {
        boolean changed = !state.equals(drawnState) && followState();
        ChunkedMesh chunks = Objects.requireNonNull(drawn);
        update.accept(chunks);
        changed |= chunks.generation() != drawnGeneration;
        drawnGeneration = chunks.generation();
        return changed || partial;
    }

    /** Returns whether the views must be made again. */
    private boolean followState() {
        parts = parts.changedTo(state.worldFromModel());
        Mat4 wanted = isUneven(parts) && state.mesh().triangleCount() <= LARGEST_STRETCHED
                ? new Transform(Vec3.ZERO, Quat.IDENTITY, parts.scale(), parts.shear()).matrix()
                : Mat4.IDENTITY;
        boolean repainted = drawnState == null
                || !state.materials().equals(drawnState.materials())
                || !Objects.equals(state.part(), drawnState.part());
        ChunkedMesh before = drawn;
        if (drawn == null || drawnState == null || drawnState.mesh() != state.mesh() || !wanted.equals(stretch)) {
            drawn = wanted.equals(Mat4.IDENTITY)
                    ? ChunkedMesh.shared(state.mesh())
                    : new ChunkedMesh(state.mesh(), wanted);
        }
        stretch = wanted;
        drawnState = state;
        transparent = state.isTransparent();
        place(
                stretch.equals(Mat4.IDENTITY)
                        ? state.worldFromModel().times(Mat4.translation(drawn.center()))
                        : Mat4.translation(state.worldFromModel().point(drawn.center()))
                                .times(Mat4.rotation(parts.rotation())));
        return repainted || drawn != before;
    }

    @Override
    int triangleCount() {
        return state.mesh().triangleCount();
    }

    @Override
    boolean isSolid() {
        // A brick's studs stand loose on it, and its file says which faces can be culled.
        return !transparent && state.part() == null && Solidity.isSolid(state.mesh());
    }

    @Override
    List<MeshView> views(RearSides rearSides) {
        // JavaFX allows for a mirror in a node's transform, but not for one applied to the mesh itself.
        CullFace rear = stretch.mirrors() ? CullFace.FRONT : CullFace.BACK;

        opaqueChunks.clear();
        List<MeshView> insides = new ArrayList<>();
        List<MeshView> outsides = new ArrayList<>();
        List<MeshView> cutOuts = new ArrayList<>();
        Surfaces painted = new Surfaces(state.mesh(), state.materials());
        for (Chunk chunk : Objects.requireNonNull(drawn).chunksWith(visibleTriangles)) {
            Material material = state.material(chunk.slot());
            Surfaces.Surface surface = painted.of(chunk);
            TriangleMesh mesh = surface.mesh();
            PhongMaterial paint = surface.paint();
            if (material.isCutOut()) {
                boolean bothSides = material.doubleSided() || rearSides == RearSides.TINTED;
                cutOuts.add(Fx.meshView(mesh, paint, bothSides ? CullFace.NONE : rear));
            } else if (!material.isOpaque()) {
                // Far sides first, so that they show through the near ones.
                if (material.doubleSided() || rearSides == RearSides.TINTED) {
                    insides.add(Fx.meshView(mesh, paint, RearSides.opposite(rear)));
                }
                outsides.add(Fx.meshView(mesh, paint, rear));
            } else {
                rearSides
                        .views(mesh, paint, material.doubleSided(), rear)
                        .forEach(view -> opaqueChunks.put(view, chunk));
            }
        }
        partial = visibleTriangles != null;
        visibleTriangles = null;
        return Stream.of(opaqueChunks.keySet(), cutOuts, insides, outsides)
                .flatMap(Collection::stream)
                .toList();
    }

    @Override
    List<MeshView> edgeViews() {
        Part part = state.part();
        List<MeshView> views = new ArrayList<>();
        for (Part.Lines some : part == null ? List.<Part.Lines>of() : part.lines(state.material(0))) {
            MeshView view = Fx.meshView(
                    LineMeshes.of(state.mesh(), some.ends(), stretch),
                    new PhongMaterial(Fx.color(some.shade())),
                    CullFace.NONE);
            view.setDrawMode(DrawMode.LINE);
            views.add(view);
        }
        return views;
    }

    @Override
    void arrange(Camera camera, boolean culling) {
        if (state.mesh().triangleCount() <= LARGE) {
            return;
        }
        Frustum volume = FrustumCulling.drawnBy(camera);
        volume.aim(state.worldFromModel());
        opaqueChunks.forEach((view, chunk) -> {
            view.setVisible(!culling || volume.reaches(chunk.bounds()));
            // Nearest first, so that what is hidden need not be shaded; all stay before the see-through ones, at 0.
            double depth =
                    camera.depthOf(state.worldFromModel().point(chunk.bounds().center()));
            view.setViewOrder(2 - Math.atan(depth / camera.far()));
        });
    }

    /** Leaves the chunks that have none of some triangles out of the first frame. */
    void showOnly(BitSet triangles) {
        visibleTriangles = triangles;
    }

    @Override
    @Nullable
    Vec3 transparentCenter() {
        return transparent && drawn != null ? state.worldFromModel().point(drawn.center()) : null;
    }

    @Override
    boolean isCutOut() {
        return transparent && !state.isBlended();
    }

    private static boolean isUneven(Transform transform) {
        DoubleSummaryStatistics sizes = IntStream.range(0, 3)
                .mapToDouble(axis -> Math.abs(transform.scale().get(axis)))
                .summaryStatistics();
        return sizes.getMax() + transform.shear().length() > UNEVEN * sizes.getMin();
    }
}
