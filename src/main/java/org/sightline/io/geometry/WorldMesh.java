package org.sightline.io.geometry;

import java.util.ArrayList;
import java.util.List;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Limit;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;

/** An object's mesh in world space, for formats without a hierarchy. */
public record WorldMesh(Attributes attributes, Mesh mesh, Mat4 worldFromModel, boolean mirrored) {
    /** The nodes that have triangles, lines or points. */
    public static List<WorldMesh> of(List<FlatNode> flatNodes) throws FormatException {
        List<WorldMesh> placed = new ArrayList<>();
        List<Mat4> worldAtDepth = new ArrayList<>(List.of(Mat4.IDENTITY));
        for (FlatNode flatNode : flatNodes) {
            Limit.DEPTH.check(flatNode.depth());
            Attributes object = flatNode.attributes();
            Mat4 world = worldAtDepth
                    .get(flatNode.depth() - 1)
                    .times(object.transform().matrix());
            if (!world.isFinite()) {
                throw new FormatException(
                        "the object " + FormatException.quote(object.name()), "the transforms multiply up to infinity");
            }
            worldAtDepth.subList(flatNode.depth(), worldAtDepth.size()).clear();
            worldAtDepth.add(world);
            Mesh mesh = object.mesh();
            if (mesh != null && hasElements(object)) {
                placed.add(new WorldMesh(object, mesh, world, world.mirrors()));
            }
        }
        return placed;
    }

    public static boolean hasElements(Attributes object) {
        Mesh mesh = object.mesh();
        return mesh != null && mesh.triangleCount() > 0;
    }

    /** Lines and points count too. */
    public static long triangleCount(List<WorldMesh> objects) {
        return objects.stream().mapToLong(object -> object.mesh.triangleCount()).sum();
    }

    /** Whether there is more to its look than the default material. */
    public boolean hasColors() {
        return mesh.colors() != null
                || attributes.materials().stream()
                        .anyMatch(material ->
                                material.texture() != null || !material.color().equals(Material.DEFAULT.color()));
    }

    /** Whether it lies so far out that floats would spoil its shape. */
    public boolean needsDoubles() throws FormatException {
        Box3 bounds = Box3.EMPTY;
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            bounds = bounds.including(point(vertex));
        }
        if (!Float.isFinite((float) (bounds.min().length() + bounds.max().length()))) {
            throw new FormatException(
                    "the object " + FormatException.quote(attributes.name()),
                    "the coordinates are too large to export");
        }
        return FarOrigin.of(bounds).length() > 0;
    }

    public Vec3 point(int vertex) {
        return worldFromModel.point(mesh.position(vertex));
    }

    /** A triangle's corner, in the order that keeps the outside out under a mirror. */
    public int vertex(int triangle, int corner) {
        return mesh.indices()[3 * triangle + (mirrored ? (3 - corner) % 3 : corner)];
    }

    /** A vertex's unit normal, given the mesh's normals. */
    public Vec3 normal(float[] normals, int vertex) {
        return worldFromModel.normal(Normals.at(normals, vertex));
    }
}
