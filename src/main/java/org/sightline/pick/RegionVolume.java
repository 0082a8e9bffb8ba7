package org.sightline.pick;

import java.util.BitSet;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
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

    RegionVolume(Camera camera, Region region) {
        volume = new ViewVolume(camera, region.bounds());
        lasso = region instanceof Lasso shape ? shape : null;
    }

    void aim(Placed placed) {
        volume.aim(placed.worldFromModel());
    }

    /** What the last test of a triangle, segment or point left in the region's bounding rectangle. */
    ScreenPolygon polygon() {
        return polygon;
    }

    Overlap box(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        if (lasso == null) {
            return volume.classify(minX, minY, minZ, maxX, maxY, maxZ);
        }
        Overlap onScreen = volume.outline(minX, minY, minZ, maxX, maxY, maxZ, outline)
                ? lasso.cells().classify(outline[0], outline[1], outline[2], outline[3])
                : null;
        if (onScreen != null && onScreen != Overlap.INSIDE) {
            return onScreen;
        }
        Overlap overlap = volume.classify(minX, minY, minZ, maxX, maxY, maxZ);
        return onScreen == null && overlap == Overlap.INSIDE ? Overlap.CROSSING : overlap;
    }

    Overlap triangle(Mesh mesh, int triangle) {
        return afterClip(volume.clipTriangle(mesh, triangle, polygon));
    }

    boolean takes(Mesh mesh, int triangle, RegionRule rule) {
        if (lasso == null || !volume.projectWhole(mesh, triangle, polygon)) {
            return rule.accepts(triangle(mesh, triangle));
        }
        // Most triangles along the outline have a corner on either side of it, and one such corner settles the matter.
        for (int corner = 0; corner < 3; corner++) {
            Overlap cell = lasso.bounds().contains(polygon.x(corner), polygon.y(corner))
                    ? lasso.cells().at(polygon.x(corner), polygon.y(corner))
                    : Overlap.OUTSIDE;
            if (cell == (rule.contained() ? Overlap.OUTSIDE : Overlap.INSIDE)) {
                return !rule.contained();
            }
        }
        return rule.accepts(lasso.classify(polygon));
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
    void walk(SceneIndex index, Predicate<Placed> wanted, BiConsumer<Placed, Boolean> found) {
        Walk boxes = new Walk((primitive, inside) -> true);
        walk(index.bvh(), (number, inside) -> {
            Overlap overlap = inside ? Overlap.INSIDE : index.classify(number, boxes);
            if (overlap != Overlap.OUTSIDE && wanted.test(index.get(number))) {
                found.accept(index.get(number), overlap == Overlap.INSIDE);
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
