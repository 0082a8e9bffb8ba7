package org.sightline.view.points;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sightline.brick.Part;
import org.sightline.brick.StudGrid;
import org.sightline.camera.Camera;
import org.sightline.math.Mat4;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.pick.frustum.Frustum;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.raster.SurfaceRaster;
import org.sightline.pick.screen.Rectangle;
import org.sightline.pick.screen.ScreenPolygon;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;
import org.sightline.spatial.ParallelRanges;

/**
 * Draws bricks with our own raster: lit as JavaFX lights them, with their edge lines, and with one see-through layer. It
 * needs no window, and does nothing for what is hidden, which in a large model is nearly everything.
 */
public final class BrickRaster {
    /** Towards the two lights that face the scene, in eye space. */
    private static final Vec3 KEY = new Vec3(-0.45, 0.6, 0.66);

    private static final Vec3 FILL = new Vec3(0.6, -0.25, 0.76);

    /** How many pixels' worth of depth a line may lie behind the surface that it runs along. */
    private static final double LINE_BIAS = 1.2;

    /** Where a stud is fewer pixels wide than this, lines fade: they would cover most of a distant model. */
    private static final double FULL_LINES = 18;

    private final SceneIndex index;
    private final SurfaceRaster raster = new SurfaceRaster();
    private final ScreenPolygon clipped = new ScreenPolygon();
    private Camera camera = Camera.lookingAt(Vec3.Z, Vec3.ZERO);
    private int[] argb = {};
    private final BitSet lined = new BitSet();

    public BrickRaster(SceneIndex index) {
        this.index = index;
    }

    /** Premultiplied pixels, row by row, which the next call replaces. The {@code occluders} only hide bricks. */
    public int[] draw(List<IndexedObject> bricks, List<IndexedObject> occluders, Camera through) {
        camera = through;
        Map<Boolean, List<IndexedObject>> byOpacity = bricks.stream()
                .collect(Collectors.partitioningBy(brick ->
                        brick.object().attributes().materials().stream().allMatch(Material::isOpaque)));
        List<IndexedObject> opaque = byOpacity.getOrDefault(true, List.of());
        List<IndexedObject> clear = byOpacity.getOrDefault(false, List.of());
        raster.draw(Stream.concat(occluders.stream(), opaque.stream()).toList(), camera, index.cutaway());
        if (argb.length != raster.width() * raster.height()) {
            argb = new int[raster.width() * raster.height()];
        }
        Arrays.fill(argb, 0);
        paint(opaque).forEach(this::drawLines);
        if (!clear.isEmpty()) {
            clear.forEach(this::drawLines);
            raster.add(clear, camera, index.cutaway());
            paint(clear).forEach(this::drawLines);
        }
        return argb;
    }

    /** The depth at a pixel of the last picture. */
    double depthAt(int x, int y) {
        return raster.depthAt(x, y);
    }

    /** Paints some objects over what is there, and returns those of them that are seen. */
    private List<IndexedObject> paint(List<IndexedObject> objects) {
        boolean[] wanted = new boolean[index.all().size()];
        boolean[] seen = new boolean[wanted.length];
        lined.clear();
        objects.forEach(object -> wanted[object.number()] = true);
        ParallelRanges.run(raster.height(), 32, (from, to) -> {
            for (int y = from; y < to; y++) {
                paintRow(y, wanted, seen);
            }
        });
        return objects.stream().filter(object -> seen[object.number()]).toList();
    }

    private void paintRow(int y, boolean[] wanted, boolean[] seen) {
        int lastObject = -1;
        int lastFlatTriangle = -1;
        int color = 0;
        for (int x = 0; x < raster.width(); x++) {
            int object = raster.objectAt(x, y);
            if (object >= 0 && wanted[object]) {
                int triangle = raster.triangleAt(x, y);
                if (object != lastObject || triangle != lastFlatTriangle) {
                    IndexedObject brick = index.get(object);
                    Vec3 flat = flatNormal(brick.mesh(), triangle);
                    color = lit(brick, triangle, flat != null ? flat : smoothNormal(brick, triangle, x, y));
                    lastObject = object;
                    lastFlatTriangle = flat != null ? triangle : -1;
                    seen[object] = true;
                }
                int at = y * raster.width() + x;
                argb[at] = color >>> 24 == 255 ? color : over(color, argb[at]);
            }
        }
    }

    /** Null unless the three corners have the same normal. */
    private static @Nullable Vec3 flatNormal(Mesh mesh, int triangle) {
        if (mesh.normals() == null) {
            return mesh.areaNormal(triangle);
        }
        Vec3 first = normalAt(mesh, 3 * triangle);
        return first.dot(normalAt(mesh, 3 * triangle + 1)) + first.dot(normalAt(mesh, 3 * triangle + 2)) > 1.999
                ? first
                : null;
    }

    private Vec3 smoothNormal(IndexedObject brick, int triangle, int x, int y) {
        Mesh mesh = brick.mesh();
        Mat4 modelFromWorld = Objects.requireNonNullElse(brick.modelFromWorld(), Mat4.IDENTITY);
        Vec3 point = modelFromWorld.point(camera.pointAtDepth(new Vec2(x + 0.5, y + 0.5), raster.depthAt(x, y)));
        Vec3 a = mesh.corner(triangle, 0).minus(point);
        Vec3 b = mesh.corner(triangle, 1).minus(point);
        Vec3 c = mesh.corner(triangle, 2).minus(point);
        return normalAt(mesh, 3 * triangle)
                .times(b.cross(c).length())
                .plus(normalAt(mesh, 3 * triangle + 1).times(c.cross(a).length()))
                .plus(normalAt(mesh, 3 * triangle + 2).times(a.cross(b).length()));
    }

    private static Vec3 normalAt(Mesh mesh, int corner) {
        float[] normals = Objects.requireNonNull(mesh.normals());
        int at = 3 * mesh.indices()[corner];
        return new Vec3(normals[at], normals[at + 1], normals[at + 2]);
    }

    /** Bricks are not stretched, so their normals turn as directions do. */
    private int lit(IndexedObject brick, int triangle, Vec3 modelNormal) {
        Vec3 normal = camera.eyeFromWorld()
                .direction(brick.worldFromModel().direction(modelNormal))
                .normalized();
        Material material = brick.object().attributes().material(brick.mesh().slot(triangle));
        double side = material.doubleSided() && normal.z() < 0 ? -1 : 1;
        return premultiplied(
                material.color(),
                0.36 + 0.63 * Math.max(0, side * normal.dot(KEY)) + 0.26 * Math.max(0, side * normal.dot(FILL)));
    }

    private static int premultiplied(Rgba color, double brightness) {
        double light = 255 * color.opacity() * brightness;
        int alpha = (int) (255 * color.opacity());
        return alpha << 24
                | Math.min(alpha, (int) (light * color.red())) << 16
                | Math.min(alpha, (int) (light * color.green())) << 8
                | Math.min(alpha, (int) (light * color.blue()));
    }

    private static int over(int above, int below) {
        int through = 255 - (above >>> 24);
        int sum = above;
        for (int shift = 0; shift < 32; shift += 8) {
            sum += ((below >>> shift & 255) * through / 255) << shift;
        }
        return sum;
    }

    private void drawLines(IndexedObject brick) {
        Frustum view = new Frustum(camera, Rectangle.of(camera), index.cutaway().section());
        view.aim(brick.worldFromModel());
        Attributes object = brick.object().attributes();
        double pixel = Math.abs(
                camera.unitsPerPixel(camera.depthOf(brick.worldFromModel().column(3))));
        double strength = Math.min(1, StudGrid.STUDS.across / pixel / FULL_LINES);
        for (Part.Lines lines :
                Part.of(object).map(part -> part.lines(object.material(0))).orElse(List.of())) {
            float[] ends = lines.ends();
            int color = premultiplied(lines.shade().withOpacity(strength), 1);
            for (int at = 0; at + 5 < ends.length; at += 6) {
                if (mayCoverPixel(view.screenFromModel(), ends, at)
                        && view.clipSegment(
                                new Vec3(ends[at], ends[at + 1], ends[at + 2]),
                                new Vec3(ends[at + 3], ends[at + 4], ends[at + 5]),
                                clipped)) {
                    drawClipped(color);
                }
            }
        }
    }

    /** A quick first test: in a distant model most lines cross the middle of no row or column. */
    private static boolean mayCoverPixel(Mat4 m, float[] ends, int at) {
        long one = cellOf(m, ends[at], ends[at + 1], ends[at + 2]);
        return one < 0 || one != cellOf(m, ends[at + 3], ends[at + 4], ends[at + 5]);
    }

    /** Names the square between four pixels' middles that a point is in; negative if that is not known. */
    private static long cellOf(Mat4 m, double x, double y, double z) {
        double w = m.m30() * x + m.m31() * y + m.m32() * z + m.m33();
        double column = (m.m00() * x + m.m01() * y + m.m02() * z + m.m03()) / w + 0.5;
        double row = (m.m10() * x + m.m11() * y + m.m12() * z + m.m13()) / w + 0.5;
        return w > 0 && column >= 0 && row >= 0 ? (long) (int) row << 32 | (int) column : -1;
    }

    /** A pixel in each column or row whose middle the line crosses, so lines far shorter than a pixel mostly draw none. */
    private void drawClipped(int color) {
        double dx = clipped.x(1) - clipped.x(0);
        double dy = clipped.y(1) - clipped.y(0);
        boolean wide = Math.abs(dx) > Math.abs(dy);
        double start = wide ? clipped.x(0) : clipped.y(0);
        double span = wide ? dx : dy;
        double end = Math.max(start, start + span);
        for (int step = (int) Math.ceil(Math.min(start, start + span) - 0.5); step + 0.5 < end; step++) {
            double along = (step + 0.5 - start) / span;
            int x = Math.max(0, Math.min(raster.width() - 1, (int) (clipped.x(0) + along * dx)));
            int y = Math.max(0, Math.min(raster.height() - 1, (int) (clipped.y(0) + along * dy)));
            double depth = camera.isPerspective()
                    ? 1 / ((1 - along) / clipped.depth(0) + along / clipped.depth(1))
                    : (1 - along) * clipped.depth(0) + along * clipped.depth(1);
            int at = y * raster.width() + x;
            if (!lined.get(at) && depth - LINE_BIAS * camera.unitsPerPixel(depth) <= raster.depthAt(x, y)) {
                lined.set(at);
                argb[at] = over(color, argb[at]);
            }
        }
    }
}
