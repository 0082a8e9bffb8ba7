package org.sightline.pick;

import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.spatial.BoxVisitor;
import org.sightline.spatial.Bvh;
import org.sightline.spatial.Overlap;

/** The part of space that a camera sees through a region, aimed at one model space at a time. */
final class RegionVolume {
    /** Told of each primitive in or near the volume. Returns whether the walk goes on. */
    interface Found {
        boolean accept(int primitive, boolean surelyInside);
    }

    private final ViewVolume volume;
    private final @Nullable Lasso lasso;
    private final double[] outline = new double[4];
    private final ScreenPolygon polygon = new ScreenPolygon();
    private final @Nullable LassoStrip strip;
    private @Nullable LassoSieve sieve;

    RegionVolume(Camera camera, Region region) {
        volume = new ViewVolume(camera, region.bounds());
        lasso = region instanceof Lasso shape ? shape : null;
        strip = lasso == null ? null : new LassoStrip(lasso);
    }

    void aim(Placed placed) {
        volume.aim(placed.worldFromModel());
        sieve = null;
    }

    /** As {@link #aim}, with quicker tests of boxes and of what a rule takes. */
    void aimToSift(Placed placed) {
        aim(placed);
        fitSieve(placed.index().bounds());
    }

    /** Speeds up a lasso's tests, if all that will be tested lies in a box that needs no clipping. */
    void fitSieve(Box3 model) {
        sieve = lasso != null && volume.isWithinDepth(model)
                ? new LassoSieve(lasso, volume.screenFromModel(), polygon)
                : null;
    }

    /** A slab that holds the region's border within a box that it crosses; null if none fits. */
    @Nullable
    Slab slabThrough(Box3 box) {
        if (strip == null) {
            return volume.slabThrough(box);
        }
        return sieve == null ? null : sieve.slabThrough(box, strip);
    }

    /** What the last test of a triangle, segment or point left in the region's bounding rectangle. */
    ScreenPolygon polygon() {
        return polygon;
    }

    Overlap box(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        if (sieve != null) {
            return sieve.box(minX, minY, minZ, maxX, maxY, maxZ);
        }
        if (lasso == null) {
            return volume.classify(minX, minY, minZ, maxX, maxY, maxZ);
        }
        if (!volume.outline(minX, minY, minZ, maxX, maxY, maxZ, outline)) {
            return volume.classify(minX, minY, minZ, maxX, maxY, maxZ) == Overlap.OUTSIDE
                    ? Overlap.OUTSIDE
                    : Overlap.CROSSING;
        }
        Overlap onScreen = lasso.cells().classify(outline[0], outline[1], outline[2], outline[3]);
        return onScreen == Overlap.INSIDE ? volume.classifyDepth(minX, minY, minZ, maxX, maxY, maxZ) : onScreen;
    }

    Overlap triangle(Mesh mesh, int triangle) {
        return afterClip(volume.clipTriangle(mesh, triangle, polygon));
    }

    boolean takes(Mesh mesh, int triangle, RegionRule rule) {
        int[] indices = mesh.indices();
        return takes(
                mesh.positions(),
                3 * indices[3 * triangle],
                3 * indices[3 * triangle + 1],
                3 * indices[3 * triangle + 2],
                rule);
    }

    /** Whether a rule takes the triangle whose corners start at three places in an array. */
    boolean takes(float[] positions, int a, int b, int c, RegionRule rule) {
        return sieve != null
                ? sieve.takes(positions, a, b, c, rule)
                : rule.accepts(afterClip(volume.clipTriangle(positions, a, b, c, polygon)));
    }

    Overlap segment(Vec3 from, Vec3 to) {
        return afterClip(volume.clipSegment(from, to, polygon));
    }

    boolean point(Vec3 point) {
        return volume.clipPoint(point, polygon) && (lasso == null || lasso.contains(polygon.x(0), polygon.y(0)));
    }

    /** Walks a hierarchy of the space aimed at. Returns false if it was stopped. */
    boolean walk(Bvh bvh, Found found) {
        return bvh.walk(new Walk(found));
    }

    /** Reports once each vertex or edge at a corner of the triangles in or near the volume. */
    void walkParts(Placed placed, IntUnaryOperator partAt, Found found) {
        BitSet reported = new BitSet();
        walk(placed.index().bvh(), (triangle, inside) -> {
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                int part = partAt.applyAsInt(corner);
                if (part >= 0 && !reported.get(part)) {
                    reported.set(part);
                    found.accept(part, inside);
                }
            }
            return true;
        });
    }

    /** Walks the objects; this volume must still be aimed at the world. */
    void walk(SceneIndex index, Predicate<Placed> wanted, Consumer<Placed> found) {
        walkNumbers(index, number -> {
            if (wanted.test(index.get(number))) {
                found.accept(index.get(number));
            }
        });
    }

    void walkNumbers(SceneIndex index, IntConsumer found) {
        Walk boxes = new Walk((primitive, inside) -> true);
        walk(index.bvh(), (number, inside) -> {
            if (inside || index.classify(number, boxes) != Overlap.OUTSIDE) {
                found.accept(number);
            }
            return true;
        });
    }

    private Overlap afterClip(boolean anythingLeft) {
        if (!anythingLeft) {
            return Overlap.OUTSIDE;
        }
        Overlap overlap = lasso == null ? Overlap.INSIDE : lasso.classify(polygon);
        return overlap == Overlap.INSIDE && volume.wasCut() ? Overlap.CROSSING : overlap;
    }

    private final class Walk implements BoxVisitor {
        private final Found found;

        Walk(Found found) {
            this.found = found;
        }

        @Override
        public Overlap classify(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
            return box(minX, minY, minZ, maxX, maxY, maxZ);
        }

        @Override
        public boolean visit(int primitive, boolean inside) {
            return found.accept(primitive, inside);
        }
    }
}
