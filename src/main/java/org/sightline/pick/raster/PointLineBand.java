package org.sightline.pick.raster;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;
import org.sightline.pick.frustum.Frustum;
import org.sightline.pick.index.Cutaway;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.screen.PointLineSize;
import org.sightline.pick.screen.Rectangle;
import org.sightline.pick.screen.ScreenPolygon;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.Volume;

/** Draws points as squares and lines as strips into the rows of a {@link RasterBand}, near ones first. */
final class PointLineBand implements Volume {
    /** So many neighbours are culled, and thinned, together. */
    private static final int RUN = 256;

    /** Thinning leaves enough of a run to cover its rectangle on screen this many times. */
    private static final double COVERAGE = 2.5;

    private final RasterBand rows;
    private final Camera camera;
    private final Cutaway cutaway;
    private final PointLineSize size;
    private final boolean thinned;
    private final Frustum band;
    private final double[] boxOnScreen = new double[4];
    private final ScreenPolygon clipped = new ScreenPolygon();
    private final float[] gathered = new float[3 * RUN];
    private final double biasAtEye;
    private final double biasPerDepth;
    private @Nullable IndexedObject indexed;
    private boolean cut;
    private double half;

    /** How many elements are worth drawing of the box last classified. */
    private double enough;

    PointLineBand(RasterBand rows, Camera camera, Cutaway cutaway, PointLineSize size, boolean thinned) {
        this.rows = rows;
        this.camera = camera;
        this.cutaway = cutaway;
        this.size = size;
        this.thinned = thinned;
        double margin = Math.max(size.point(), size.line());
        band = new Frustum(
                camera,
                new Rectangle(-margin, rows.top - margin, camera.width() + margin, rows.bottom + margin),
                cutaway.section());
        biasAtEye = PointLineSize.biasAt(camera, 0);
        biasPerDepth = PointLineSize.biasAt(camera, 1) - biasAtEye;
    }

    void draw(IndexedObject object) {
        indexed = object;
        cut = cutaway.classify(object) != Overlap.INSIDE;
        boolean points = object.mesh().elementKind() == ElementKind.POINTS;
        half = (points ? size.point() : size.line()) / 2;
        band.aim(object.worldFromModel());
        Mat4 m = band.screenFromModel();
        object.index()
                .bvh()
                .traverseRuns(new Vec3(m.m20(), m.m21(), m.m22()), this, RUN, points ? this::points : this::lines);
    }

    @Override
    public Overlap classify(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        enough = RUN;
        if (band.classify(minX, minY, minZ, maxX, maxY, maxZ) == Overlap.OUTSIDE) {
            return Overlap.OUTSIDE;
        }
        if (!band.screenBounds(minX, minY, minZ, maxX, maxY, maxZ, boxOnScreen)) {
            return Overlap.CROSSING;
        }
        for (int side = 0; side < 4; side++) {
            boxOnScreen[side] += side < 2 ? -half : half;
        }
        if (thinned) {
            enough = COVERAGE
                    * (boxOnScreen[2] - boxOnScreen[0])
                    * (boxOnScreen[3] - boxOnScreen[1])
                    / (4 * half * half);
        }
        double nearest = Math.max(camera.near(), band.nearestDepth(minX, minY, minZ, maxX, maxY, maxZ));
        return rows.hides(boxOnScreen, biased(nearest)) ? Overlap.OUTSIDE : Overlap.CROSSING;
    }

    private int stepThrough(int count) {
        return (int) Math.max(1, count / enough);
    }

    private void points(int[] leafOrder, int from, int to) {
        IndexedObject object = Objects.requireNonNull(indexed);
        int step = stepThrough(to - from);
        // Fetched in a loop of their own, the scattered positions come from memory many at a time.
        int count = object.index().gatherFirstCorners(from, to, step, gathered);
        Mat4 m = band.screenFromModel();
        for (int i = 0; i < count; i++) {
            double x = gathered[3 * i];
            double y = gathered[3 * i + 1];
            double z = gathered[3 * i + 2];
            double depth = m.m20() * x + m.m21() * y + m.m22() * z + m.m23();
            if (depth >= camera.near() && depth <= camera.far() && !(cut && band.isCutAway(new Vec3(x, y, z)))) {
                double reciprocal = camera.isPerspective() ? 1 / depth : 1;
                rows.square(
                        (m.m00() * x + m.m01() * y + m.m02() * z + m.m03()) * reciprocal,
                        (m.m10() * x + m.m11() * y + m.m12() * z + m.m13()) * reciprocal,
                        half,
                        biased(depth),
                        (long) object.number() << 32 | leafOrder[from + i * step]);
            }
        }
    }

    private void lines(int[] leafOrder, int from, int to) {
        IndexedObject object = Objects.requireNonNull(indexed);
        Mesh mesh = object.mesh();
        for (int place = from, step = stepThrough(to - from); place < to; place += step) {
            int line = leafOrder[place];
            if (band.clipSegment(mesh.corner(line, 0), mesh.corner(line, 1), clipped)) {
                stroke((long) object.number() << 32 | line);
            }
        }
    }

    private void stroke(long surface) {
        double across = clipped.x(1) - clipped.x(0);
        double down = clipped.y(1) - clipped.y(0);
        int steps = (int) Math.max(1, Math.ceil(Math.max(Math.abs(across), Math.abs(down))));
        for (int i = 0; i <= steps; i++) {
            double fraction = (double) i / steps;
            rows.square(
                    clipped.x(0) + fraction * across,
                    clipped.y(0) + fraction * down,
                    half,
                    biased(clipped.depthAlong(fraction, camera.isPerspective())),
                    surface);
        }
    }

    private double biased(double depth) {
        return Math.max(camera.near(), depth - biasAtEye - biasPerDepth * depth);
    }
}
