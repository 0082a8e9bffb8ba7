package org.sightline.io.geometry;

import java.util.Arrays;
import java.util.List;
import org.sightline.io.common.Colors;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.Mesh;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;

/** The positions, normals, texture coordinates and colours that a file's faces refer to by number. */
public final class VertexPool {
    /** A component above this shows that a file counts colours up to 255. */
    private static final float ABOVE_ONE = 1.5f;

    private double[] positions = new double[48];
    private int count;
    private final FloatList normals = new FloatList();
    private final FloatList uvs = new FloatList();
    private final FloatList colors = new FloatList();
    private boolean colorsAreBytes;

    /** Makes room for a number of positions that is known beforehand and within the limit. */
    public void reserve(int total) {
        positions = Arrays.copyOf(positions, Math.max(positions.length, 3 * total));
    }

    public void addPosition(double x, double y, double z) throws FormatException {
        Limit.VERTICES.check(count + 1L);
        if (3 * count == positions.length) {
            positions = Arrays.copyOf(positions, 3 * (count + count / 2));
        }
        positions[3 * count] = x;
        positions[3 * count + 1] = y;
        positions[3 * count + 2] = z;
        count++;
    }

    /** Colours the position added last, in sRGB from 0 to 1, or to 255 throughout the file. */
    public void colorLast(double red, double green, double blue, double opacity) {
        if (Double.isNaN(red + green + blue + opacity)) {
            return;
        }
        while (colors.size() < 4 * (count - 1)) {
            colors.add(Float.POSITIVE_INFINITY);
        }
        colorsAreBytes |= Math.max(red, Math.max(green, blue)) > ABOVE_ONE;
        colors.add(new Vec3(red, green, blue));
        colors.add((float) (opacity > ABOVE_ONE ? opacity / 255 : opacity));
    }

    public void addNormal(double x, double y, double z) {
        normals.add(new Vec3(x, y, z));
    }

    /** Adds coordinates measured from the image's bottom left, as every format but glTF has them. */
    public void addUv(double u, double v) {
        uvs.add((float) u);
        uvs.add((float) (1 - v));
    }

    public int positionCount() {
        return count;
    }

    public int normalCount() {
        return normals.size() / 3;
    }

    public int uvCount() {
        return uvs.size() / 2;
    }

    public Vec3 position(int index) {
        return new Vec3(positions[3 * index], positions[3 * index + 1], positions[3 * index + 2]);
    }

    /** A point cloud of a range of positions. Normals and texture coordinates count if each position has one. */
    public ModelNode toPoints(String name, int from, int to, Job job) throws FormatException {
        job.spend(Limit.TRIANGLES, to - from);
        Box3 bounds = Box3.EMPTY;
        for (int i = from; i < to; i++) {
            job.tick();
            bounds = bounds.including(position(i));
        }
        Vec3 origin = FarOrigin.of(bounds);
        float[] points = new float[3 * (to - from)];
        int[] argb = colors.size() > 4 * from ? new int[to - from] : null;
        for (int i = from; i < to; i++) {
            job.tick();
            Normals.set(points, i - from, position(i).minus(origin));
            if (argb != null) {
                argb[i - from] = color(i);
            }
        }
        Mesh.Builder mesh = Mesh.ofPoints(points).colors(argb);
        if (normalCount() == count) {
            mesh.normals(Normals.repaired(Arrays.copyOfRange(normals.storage(), 3 * from, 3 * to), points, new int[0]));
        }
        if (uvCount() == count) {
            float[] coordinates = Arrays.copyOfRange(uvs.storage(), 2 * from, 2 * to);
            UvTransform.NONE.applyTo(coordinates, 0, to - from, job);
            mesh.uvs(coordinates);
        }
        MeshWithMaterials cloud = new MeshWithMaterials(
                MeshWithMaterials.checked(mesh, "the points of " + FormatException.quote(name)),
                List.of(MeshWithMaterials.plainMaterial(argb != null)));
        return new ModelNode(cloud.named(name, Transform.at(origin)));
    }

    Vec3 normal(int index) {
        return new Vec3(normals.get(3 * index), normals.get(3 * index + 1), normals.get(3 * index + 2));
    }

    float uv(int index, int component) {
        return uvs.get(2 * index + component);
    }

    /** A position's colour; white if it has none. */
    int color(int index) {
        int at = 4 * index;
        if (at >= colors.size()) {
            return Colors.WHITE;
        }
        double scale = colorsAreBytes ? 255 : 1;
        return Colors.ofSrgb(
                        colors.get(at) / scale,
                        colors.get(at + 1) / scale,
                        colors.get(at + 2) / scale,
                        colors.get(at + 3))
                .toArgb();
    }
}
