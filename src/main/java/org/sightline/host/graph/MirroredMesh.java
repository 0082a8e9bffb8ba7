package org.sightline.host.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.collections.ArrayChangeListener;
import javafx.collections.ObservableArray;
import javafx.collections.ObservableFloatArray;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import org.jspecify.annotations.Nullable;
import org.sightline.edit.VertexEdit;
import org.sightline.event.Registration;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.VertexPatch;
import org.sightline.scene.Document;

/** A TriangleMesh as ours: vertices are its points and triangles its faces, by the same numbers. */
public final class MirroredMesh {
    final TriangleMesh source;
    final Set<MirroredNode> users = new HashSet<>();

    private final Registration listening;

    /** By whether the triangles are turned over, for the views that cull their fronts. */
    private final Map<Boolean, Optional<Mesh>> meshes = new HashMap<>();

    private boolean reshaped;
    private boolean patched;
    private boolean hasGaps;

    MirroredMesh(TriangleMesh source, Consumer<MirroredMesh> changed) {
        this.source = source;
        InvalidationListener moved = unused -> changed.accept(this);
        InvalidationListener other = unused -> {
            reshaped = true;
            changed.accept(this);
        };
        // Of these arrays only the sizes matter, and animations may rewrite them at every frame.
        ArrayChangeListener<ObservableFloatArray> resized = (array, sizeChanged, from, to) -> {
            if (sizeChanged) {
                other.invalidated(array);
            }
        };
        List<ObservableFloatArray> sized = List.of(source.getPoints(), source.getNormals(), source.getTexCoords());
        sized.forEach(array -> array.addListener(resized));
        // Another vertex format comes with other faces. Merely asking for its property would make JavaFX set it to
        // null.
        listening = Registration.all(
                MirroredNode.listen(List.of(source.getPoints()), moved),
                MirroredNode.listen(List.of(source.getFaces(), source.getFaceSmoothingGroups()), other),
                () -> sized.forEach(array -> array.removeListener(resized)));
    }

    void close() {
        listening.remove();
    }

    /** Null for a mesh that JavaFX would refuse to draw. */
    @Nullable
    Mesh mesh(boolean turnedOver) {

        return meshes.computeIfAbsent(
                        turnedOver, turned -> isValid(source) ? Optional.of(read(turned)) : Optional.empty())
                .orElse(null);
    }

    /** Has the mesh read afresh if its points have moved, since those that coincided may have parted. */
    boolean forgetWelding() {
        reshaped |= patched;
        return reshaped;
    }

    /** Follows moved points in place. Returns false if more has changed, so that the users must ask for their meshes again. */
    boolean follow(Document document) {
        float[] points = source.getPoints().toArray(null);
        boolean followed = !reshaped
                && !hasGaps
                && meshes.values().stream().allMatch(mesh -> mesh.isPresent() && patch(document, mesh.get(), points));
        if (!followed) {
            meshes.clear();
            reshaped = false;
            patched = false;
        }
        return followed;
    }

    private boolean patch(Document document, Mesh mesh, float[] points) {
        BitSet moved = new BitSet();
        FloatList positions = new FloatList();
        for (int at = 0; at < points.length; at += 3) {
            if (!isFinite(points, at / 3)) {
                return false;
            }
            if (!Arrays.equals(points, at, at + 3, mesh.positions(), at, at + 3)) {
                moved.set(at / 3);
                positions.add(new Vec3(points[at], points[at + 1], points[at + 2]));
            }
        }
        if (!moved.isEmpty()) {
            int[] indices = mesh.indices();
            int[] triangles = IntStream.range(0, mesh.triangleCount())
                    .filter(t ->
                            moved.get(indices[3 * t]) || moved.get(indices[3 * t + 1]) || moved.get(indices[3 * t + 2]))
                    .toArray();
            VertexPatch patch = new VertexPatch(moved.stream().toArray(), positions.toArray(), null, triangles);
            new VertexEdit(mesh, patch, patch).apply(document);
            patched = true;
        }
        return true;
    }

    private Mesh read(boolean turnedOver) {
        float[] points = source.getPoints().toArray(null);
        int[] faces = source.getFaces().toArray(null);
        int stride = source.getVertexFormat().getVertexIndexSize();
        int[] indices = new int[faces.length / stride];
        Arrays.setAll(indices, corner -> faces[stride * corner]);
        hasGaps = closeGaps(points, indices);
        Mesh mesh = Mesh.of(points, indices).build();
        return turnedOver ? turnedOver(mesh) : mesh;
    }

    /** Plots have points that are not numbers where their function has no value. No ray meets the faces on those. */
    private static boolean closeGaps(float[] points, int[] indices) {
        BitSet gaps = new BitSet();
        IntStream.range(0, points.length / 3)
                .filter(point -> !isFinite(points, point))
                .forEach(gaps::set);
        int sound = Math.min(gaps.nextClearBit(0), points.length / 3 - 1);
        for (int at = 0; at < indices.length && !gaps.isEmpty(); at += 3) {
            if (gaps.get(indices[at]) || gaps.get(indices[at + 1]) || gaps.get(indices[at + 2])) {
                Arrays.fill(indices, at, at + 3, sound);
            }
        }
        gaps.stream().forEach(point -> Arrays.fill(points, 3 * point, 3 * point + 3, 0));
        return !gaps.isEmpty();
    }

    private static boolean isFinite(float[] points, int point) {
        return Float.isFinite(points[3 * point])
                && Float.isFinite(points[3 * point + 1])
                && Float.isFinite(points[3 * point + 2]);
    }

    /** Our queries can leave out only rear sides, so a shape that culls its fronts is mirrored inside out. */
    static Mesh turnedOver(Mesh mesh) {
        int[] indices = new int[mesh.indices().length];
        Arrays.setAll(indices, corner -> mesh.indices()[corner + 2 - 2 * (corner % 3)]);
        return mesh.with(mesh.positions(), indices).build();
    }

    /** Whether JavaFX would draw a mesh. */
    public static boolean isValid(TriangleMesh source) {
        int points = countOf(source.getPoints(), 3);
        int texCoords = countOf(source.getTexCoords(), 2);
        int[] limits = source.getVertexFormat() == VertexFormat.POINT_TEXCOORD
                ? new int[] {points, texCoords}
                : new int[] {points, countOf(source.getNormals(), 3), texCoords};
        int[] faces = source.getFaces().toArray(null);
        int count = countOf(source.getFaces(), 3 * limits.length);
        int groups = source.getFaceSmoothingGroups().size();
        return count > 0
                && (groups == 0 || groups == count)
                && IntStream.range(0, faces.length)
                        .allMatch(i -> faces[i] >= 0 && faces[i] < limits[i % limits.length]);
    }

    /** None if the array does not divide evenly. */
    private static int countOf(ObservableArray<?> array, int each) {
        return array.size() % each == 0 ? array.size() / each : 0;
    }
}
