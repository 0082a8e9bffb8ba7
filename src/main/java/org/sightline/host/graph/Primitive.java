package org.sightline.host.graph;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.Observable;
import javafx.scene.Node;
import javafx.scene.shape.Box;
import javafx.scene.shape.Cylinder;
import javafx.scene.shape.Sphere;
import org.jspecify.annotations.Nullable;
import org.sightline.api.Geometry;
import org.sightline.math.Mat4;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.Mesh;

/** A Box, a Sphere or a Cylinder, as a mesh of unit size that many share, and a stretch. */
public record Primitive(Kind kind, int divisions, Vec3 halfSize) {
    public enum Kind {
        BOX,
        SPHERE,
        CYLINDER
    }

    /** From this many divisions on, JavaFX picks the true round surface. */
    private static final int SMOOTH = 64;

    /** Null for any other node, and for a size that JavaFX does not draw. */
    public static @Nullable Primitive of(Node node) {
        if (node instanceof Box box) {
            return sized(Kind.BOX, 0, box.getWidth() / 2, box.getHeight() / 2, box.getDepth() / 2);
        }
        if (node instanceof Sphere ball) {
            return sized(Kind.SPHERE, ball.getDivisions(), ball.getRadius(), ball.getRadius(), ball.getRadius());
        }
        return node instanceof Cylinder rod
                ? sized(Kind.CYLINDER, rod.getDivisions(), rod.getRadius(), rod.getHeight() / 2, rod.getRadius())
                : null;
    }

    private static @Nullable Primitive sized(Kind kind, int divisions, double x, double y, double z) {
        Vec3 half = new Vec3(x, y, z);
        return x >= 0 && y >= 0 && z >= 0 && half.isFinite()
                ? new Primitive(kind, Math.min(divisions, SMOOTH), half)
                : null;
    }

    /** What {@link #of} reads. */
    static List<Observable> sizesOf(Node node) {
        if (node instanceof Box box) {
            return List.of(box.widthProperty(), box.heightProperty(), box.depthProperty());
        }
        if (node instanceof Cylinder rod) {
            return List.of(rod.radiusProperty(), rod.heightProperty());
        }
        return node instanceof Sphere ball ? List.of(ball.radiusProperty()) : List.of();
    }

    boolean isSmooth() {
        return divisions == SMOOTH;
    }

    /** The same at unit size. A size of 0 stays, so that the stretch always has an inverse. */
    Primitive unit() {
        return new Primitive(
                kind,
                divisions,
                new Vec3(Math.signum(halfSize.x()), Math.signum(halfSize.y()), Math.signum(halfSize.z())));
    }

    /** From {@link #unit} to this. */
    Vec3 stretch() {
        return halfSize.plus(Vec3.ONE.minus(unit().halfSize));
    }

    /** The surface that JavaFX draws. */
    public Mesh mesh() {
        return switch (kind) {
            case BOX -> {
                Geometry box = Geometry.box(2 * halfSize.x(), 2 * halfSize.y(), 2 * halfSize.z());
                yield Mesh.of(box.positions(), box.triangles()).build();
            }
            case CYLINDER -> turned(List.of(new Vec2(1, -1), new Vec2(1, 1)), divisions);
            case SPHERE -> {
                // JavaFX rounds a sphere's divisions up to a multiple of four.
                int rings = (divisions + 3) / 4 * 2;
                yield turned(
                        IntStream.range(1, rings)
                                .mapToObj(ring ->
                                        new Vec2(Math.sin(Math.PI * ring / rings), -Math.cos(Math.PI * ring / rings)))
                                .toList(),
                        2 * rings);
            }
        };
    }

    /** Turns radii and heights about Y, and closes both ends. The faces are in JavaFX's order, which may decide a pick. */
    private Mesh turned(List<Vec2> profile, int steps) {
        FloatList positions = new FloatList();
        for (Vec2 ring : profile) {
            for (int step = 0; step < steps; step++) {
                double angle = 2 * Math.PI * step / steps;
                positions.add(Mat4.scale(halfSize)
                        .point(new Vec3(ring.x() * Math.sin(angle), ring.y(), ring.x() * Math.cos(angle))));
            }
        }
        positions.add(new Vec3(0, -halfSize.y(), 0));
        positions.add(new Vec3(0, halfSize.y(), 0));
        int pole = profile.size() * steps;
        IntUnaryOperator next = point -> point - point % steps + (point + 1) % steps;
        IntStream sides = IntStream.range(0, pole - steps).flatMap(at -> {
            int after = next.applyAsInt(at);
            return IntStream.of(at, after, after + steps, at, after + steps, at + steps);
        });
        IntStream low = IntStream.range(0, steps).flatMap(at -> IntStream.of(next.applyAsInt(at), at, pole));
        IntStream high =
                IntStream.range(pole - steps, pole).flatMap(at -> IntStream.of(at, next.applyAsInt(at), pole + 1));
        IntStream ends = kind == Kind.SPHERE ? IntStream.concat(low, high) : IntStream.concat(high, low);
        return Mesh.of(positions.toArray(), IntStream.concat(sides, ends).toArray())
                .build();
    }
}
