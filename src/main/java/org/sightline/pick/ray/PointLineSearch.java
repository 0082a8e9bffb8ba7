package org.sightline.pick.ray;

import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Mat4;
import org.sightline.math.Ray;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;
import org.sightline.pick.frustum.Frustum;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.Scope;
import org.sightline.pick.screen.PointLineSize;
import org.sightline.pick.screen.Rectangle;
import org.sightline.pick.screen.ScreenPolygon;
import org.sightline.pick.screen.SectionPlane;
import org.sightline.spatial.BvhVisitor;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.Volume;

/**
 * Finds the point or line that a cursor means, which no ray would meet. Of those drawn over the cursor it is the
 * frontmost, and otherwise the nearest on screen. Boxes that cannot hold a better one are skipped, so it does not
 * matter how many crowd under the cursor.
 */
public final class PointLineSearch implements Volume, BvhVisitor {
    /** Up to this many pixels away, an element is drawn over the cursor. */
    private static final double COVERING = PointLineSize.DRAWN.point() / 2;

    private final Camera camera;
    private final Vec2 pixel;
    private final double reach;
    private final Frustum window;
    private final Predicate<Vec3> accepted;
    private final double[] boxOnScreen = new double[4];
    private final ScreenPolygon clipped = new ScreenPolygon();
    private @Nullable IndexedObject indexed;
    private @Nullable IntPredicate skipped;
    private @Nullable Hit best;
    private double bestPixels;
    private double bestDepth;

    /** Looks within {@code reach} pixels, and takes only elements whose world point there is accepted. */
    public PointLineSearch(
            Camera camera, Vec2 pixel, double reach, @Nullable SectionPlane section, Predicate<Vec3> accepted) {
        this.camera = camera;
        this.pixel = pixel;
        this.reach = reach;
        this.accepted = accepted;
        window = new Frustum(camera, Rectangle.around(pixel, reach), section);
        restart();
    }

    /** Forgets what has been found. */
    void restart() {
        best = null;
        bestPixels = reach;
        bestDepth = Double.POSITIVE_INFINITY;
    }

    /** Searches one more object, and returns the best of all so far. Its ray runs through the element itself. */
    public @Nullable Hit search(IndexedObject object, Scope scope) {
        indexed = object;
        skipped = scope.movingTriangles(object.mesh());
        window.aim(object.worldFromModel());
        Mat4 m = window.screenFromModel();
        object.index().bvh().traverseAlong(new Vec3(m.m20(), m.m21(), m.m22()), this, this);
        return best;
    }

    @Override
    public Overlap classify(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        if (window.classify(minX, minY, minZ, maxX, maxY, maxZ) == Overlap.OUTSIDE) {
            return Overlap.OUTSIDE;
        }
        double pixels = window.screenBounds(minX, minY, minZ, maxX, maxY, maxZ, boxOnScreen)
                ? Math.hypot(
                        Math.max(0, Math.max(boxOnScreen[0] - pixel.x(), pixel.x() - boxOnScreen[2])),
                        Math.max(0, Math.max(boxOnScreen[1] - pixel.y(), pixel.y() - boxOnScreen[3])))
                : 0;
        return beatsBest(pixels, window.nearestDepth(minX, minY, minZ, maxX, maxY, maxZ))
                ? Overlap.CROSSING
                : Overlap.OUTSIDE;
    }

    @Override
    public boolean visit(int element, boolean inside) {
        IndexedObject object = Objects.requireNonNull(indexed);
        Mesh mesh = object.mesh();
        if (mesh.elementKind() == ElementKind.POINTS) {
            if (window.clipPoint(mesh.corner(element, 0), clipped)) {
                offer(object, element, object.worldCorner(element, 0), pixel.distanceTo(clipped.pixel(0)));
            }
        } else if (window.clipSegment(mesh.corner(element, 0), mesh.corner(element, 1), clipped)) {
            Vec2 from = clipped.pixel(0);
            Vec2 to = clipped.pixel(1);
            // A line seen end-on is met at its nearer end.
            double fraction = from.distanceTo(to) > 1e-6
                    ? pixel.fractionAlong(from, to)
                    : clipped.depth(0) <= clipped.depth(1) ? 0 : 1;
            offer(
                    object,
                    element,
                    OcclusionTest.pointAlong(camera, clipped, fraction),
                    pixel.distanceToSegment(from, to));
        }
        return true;
    }

    private void offer(IndexedObject object, int element, Vec3 point, double pixels) {
        double depth = camera.depthOf(point);
        if (beatsBest(pixels, depth) && (skipped == null || !skipped.test(element)) && accepted.test(point)) {
            bestPixels = Math.max(COVERING, pixels);
            bestDepth = depth;
            Vec3 direction = camera.directionTo(point);
            double slant = 1 / direction.dot(camera.forward());
            Vec3 origin = point.minus(direction.times(depth * slant));
            best = new Hit(
                    object,
                    element,
                    new Ray(origin, direction, camera.near() * slant, camera.far() * slant),
                    depth * slant);
        }
    }

    private boolean beatsBest(double pixels, double depth) {
        double counted = Math.max(COVERING, pixels);
        return counted < bestPixels || (counted == bestPixels && depth < bestDepth);
    }
}
