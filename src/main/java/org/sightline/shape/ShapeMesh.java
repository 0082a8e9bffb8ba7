package org.sightline.shape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;

/** The triangles of a JavaFX mesh on their way to becoming one of ours. */
final class ShapeMesh {
    /** A triangle's use of a point, with its place in the texture. */
    private record Corner(int point, Vec2 uv) {}

    private record Triangle(Corner a, Corner b, Corner c) {
        List<Corner> corners() {
            return List.of(a, b, c);
        }
    }

    private record Side(int from, int to) {}

    private final List<Vec3> points = new ArrayList<>();
    private final List<Triangle> triangles = new ArrayList<>();

    ShapeMesh(MeshView view) {
        TriangleMesh mesh = (TriangleMesh) view.getMesh();
        float[] xyz = mesh.getPoints().toArray(null);
        float[] uv = mesh.getTexCoords().toArray(null);
        int[] faces = mesh.getFaces().toArray(null);
        for (int i = 0; i < xyz.length; i += 3) {
            points.add(new Vec3(xyz[i], xyz[i + 1], xyz[i + 2]));
        }
        IntFunction<Corner> corner =
                at -> new Corner(faces[at], new Vec2(uv[2 * faces[at + 1]], uv[2 * faces[at + 1] + 1]));
        for (int i = 0; i < faces.length; i += 6) {
            triangles.add(new Triangle(corner.apply(i), corner.apply(i + 2), corner.apply(i + 4)));
        }
    }

    ShapeMesh moved(UnaryOperator<Vec3> motion) {
        points.replaceAll(motion);
        return this;
    }

    /** Puts a tube's last ring of points exactly onto its first, which it misses by rounding. */
    ShapeMesh joinedEndToEnd(int ringSize) {
        for (int i = 0; i < ringSize; i++) {
            points.set(points.size() - ringSize + i, points.get(i));
        }
        return this;
    }

    /** Makes one point of those that lie level and nearly together. It compares every pair, so it suits few points. */
    ShapeMesh joinedWithin(double distance) {
        UnaryOperator<Corner> joined = corner -> new Corner(
                IntStream.range(0, points.size())
                        .filter(i -> points.get(i).y() == at(corner).y()
                                && points.get(i).distanceTo(at(corner)) <= distance)
                        .findFirst()
                        .orElseThrow(),
                corner.uv);
        triangles.replaceAll(t -> new Triangle(joined.apply(t.a), joined.apply(t.b), joined.apply(t.c)));
        return this;
    }

    /** Rebuilds the level ends without points inside them, so that each is one face to select and extrude. */
    ShapeMesh withPlainEnds() {
        double low = triangles.stream()
                .flatMap(t -> t.corners().stream())
                .mapToDouble(c -> at(c).y())
                .min()
                .orElse(0);
        // The shape is centred, so its other end is as far above the origin.
        triangles.removeIf(t -> DoubleStream.of(low, -low)
                .anyMatch(end -> t.corners().stream().allMatch(c -> Math.abs(at(c).y() / end - 1) < 1e-4)));
        return capped();
    }

    /** Closes each convex hole with a fan. */
    ShapeMesh capped() {
        Set<Side> sides = new HashSet<>();
        for (Triangle t : triangles) {
            sides.addAll(List.of(
                    new Side(t.a.point, t.b.point), new Side(t.b.point, t.c.point), new Side(t.c.point, t.a.point)));
        }
        NavigableMap<Integer, Integer> rim = new TreeMap<>();
        sides.stream()
                .filter(side -> !sides.contains(new Side(side.to, side.from)))
                .forEach(side -> rim.put(side.to, side.from));
        Vec2 uv = new Vec2(0, 0);
        while (!rim.isEmpty()) {
            Map.Entry<Integer, Integer> first = rim.pollFirstEntry();
            int hub = first.getKey();
            int last = first.getValue();
            for (Integer next = rim.remove(last); next != null && next != hub; next = rim.remove(last)) {
                triangles.add(new Triangle(new Corner(hub, uv), new Corner(last, uv), new Corner(next, uv)));
                last = next;
            }
        }
        return this;
    }

    /** Winds a closed surface so that its volume is positive. */
    ShapeMesh facingOut() {
        return turnedUnlessPositive(t -> at(t.a).dot(areaNormal(t)));
    }

    ShapeMesh facingUp() {
        return turnedUnlessPositive(t -> areaNormal(t).y());
    }

    ShapeMesh mapped(Unwrap unwrap) {
        triangles.replaceAll(t -> {
            List<Vec2> uv =
                    unwrap.of(List.of(at(t.a), at(t.b), at(t.c)), areaNormal(t).normalized());
            return new Triangle(
                    new Corner(t.a.point, uv.get(0)),
                    new Corner(t.b.point, uv.get(1)),
                    new Corner(t.c.point, uv.get(2)));
        });
        return this;
    }

    Mesh toMesh() {
        moved(point -> new Vec3((float) point.x(), (float) point.y(), (float) point.z()));
        Map<Corner, Integer> vertices = new HashMap<>();
        FloatList positions = new FloatList();
        FloatList uvs = new FloatList();
        IntList indices = new IntList();
        triangles.stream()
                .filter(t -> areaNormal(t).length() > 0)
                .flatMap(t -> t.corners().stream())
                .forEach(corner -> indices.add(vertices.computeIfAbsent(corner, added -> {
                    positions.add(at(added));
                    uvs.add((float) added.uv.x());
                    uvs.add((float) added.uv.y());
                    return uvs.size() / 2 - 1;
                })));
        return Mesh.of(positions.toArray(), indices.toArray())
                .uvs(uvs.toArray())
                .build();
    }

    private ShapeMesh turnedUnlessPositive(ToDoubleFunction<Triangle> measure) {
        if (triangles.stream().mapToDouble(measure).sum() < 0) {
            triangles.replaceAll(t -> new Triangle(t.a, t.c, t.b));
        }
        return this;
    }

    private Vec3 areaNormal(Triangle t) {
        return at(t.b).minus(at(t.a)).cross(at(t.c).minus(at(t.a)));
    }

    private Vec3 at(Corner corner) {
        return points.get(corner.point);
    }
}
