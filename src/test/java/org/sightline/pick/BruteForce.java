package org.sightline.pick;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sightline.camera.Camera;
import org.sightline.math.Mat4;
import org.sightline.math.Ray;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.screen.Rectangle;
import org.sightline.scene.Document;
import org.sightline.scene.SceneObject;

/** Answers found by testing every triangle, by other methods than the product's and with none of its indexes. */
final class BruteForce {
    record Found(SceneObject object, int triangle, double distance) {}

    private final List<SceneObject> objects;
    private final Camera camera;

    BruteForce(Document document, Camera camera) {
        objects = document.objects().stream()
                .filter(object -> object.mesh() != null && !object.isHidden() && !object.isLocked())
                .toList();
        this.camera = camera;
    }

    List<SceneObject> objects() {
        return objects;
    }

    static List<Vec3> corners(SceneObject object, int triangle) {
        return IntStream.range(0, 3)
                .mapToObj(k -> object.worldFromModel().point(object.mesh().corner(triangle, k)))
                .toList();
    }

    /** The nearest hit on each object, nearest first, by Möller and Trumbore's test. */
    List<Found> hits(Vec2 pixel) {
        Ray ray = camera.ray(pixel);
        List<Found> hits = new ArrayList<>();
        for (SceneObject object : objects) {
            Found best = null;
            Mat4 world = object.worldFromModel();
            for (int triangle = 0; triangle < object.mesh().triangleCount(); triangle++) {
                Vec3 a = world.point(object.mesh().corner(triangle, 0));
                Vec3 ab = world.point(object.mesh().corner(triangle, 1)).minus(a);
                Vec3 ac = world.point(object.mesh().corner(triangle, 2)).minus(a);
                Vec3 p = ray.direction().cross(ac);
                Vec3 q = ray.origin().minus(a).cross(ab);
                double u = ray.origin().minus(a).dot(p) / ab.dot(p);
                double v = ray.direction().dot(q) / ab.dot(p);
                double t = ac.dot(q) / ab.dot(p);
                if (Math.abs(ab.dot(p)) > 1e-12
                        && u >= 0
                        && v >= 0
                        && u + v <= 1
                        && t >= ray.start()
                        && t <= (best == null ? ray.end() : best.distance)) {
                    best = new Found(object, triangle, t);
                }
            }
            if (best != null) {
                hits.add(best);
            }
        }
        hits.sort(Comparator.comparingDouble(Found::distance));
        return hits;
    }

    /** How far in front of a point the first surface is, as a share of the view's height there. */
    double coverOf(Vec3 point) {
        Vec2 pixel = camera.pixelOf(point).orElseThrow();
        double first =
                hits(pixel).stream().mapToDouble(Found::distance).findFirst().orElse(Double.POSITIVE_INFINITY);
        return (point.distanceTo(camera.ray(pixel).origin()) - first)
                / camera.lens().heightAt(camera.depthOf(point));
    }

    static List<Vec2> outline(List<Vec2> points) {
        return points.size() == 2
                ? Rectangle.between(points.get(0), points.get(1)).corners()
                : points;
    }

    static Path2D path(List<Vec2> points) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        path.moveTo(points.get(0).x(), points.get(0).y());
        points.forEach(point -> path.lineTo(point.x(), point.y()));
        path.closePath();
        return path;
    }

    /** Whether a region takes a world point, segment or triangle. */
    boolean takes(List<Vec2> outline, List<Vec3> shape, boolean contained) {
        List<Vec3> kept = cut(
                cut(shape, point -> camera.depthOf(point) - camera.near()),
                point -> camera.far() - camera.depthOf(point));
        if (kept.isEmpty()) {
            return false;
        }
        List<Vec2> flat =
                kept.stream().map(point -> camera.pixelOf(point).orElseThrow()).toList();
        boolean crossesOutline = false;
        for (int i = 0; i < flat.size() && flat.size() > 1; i++) {
            for (int k = 0; k < outline.size(); k++) {
                Vec2 a = flat.get(i);
                Vec2 b = flat.get((i + 1) % flat.size());
                Vec2 c = outline.get(k);
                Vec2 d = outline.get((k + 1) % outline.size());
                crossesOutline |= a.distanceTo(b) > 1e-9
                        && Line2D.linesIntersect(a.x(), a.y(), b.x(), b.y(), c.x(), c.y(), d.x(), d.y());
            }
        }
        boolean startsInside =
                path(outline).contains(flat.get(0).x(), flat.get(0).y());
        if (contained) {
            return kept.equals(shape) && startsInside && !crossesOutline;
        }
        return startsInside
                || crossesOutline
                || path(flat).contains(outline.get(0).x(), outline.get(0).y());
    }

    private static List<Vec3> cut(List<Vec3> shape, ToDoubleFunction<Vec3> height) {
        List<Vec3> kept = new ArrayList<>();
        for (int i = 0; i < shape.size(); i++) {
            Vec3 a = shape.get(i);
            Vec3 b = shape.get((i + 1) % shape.size());
            double from = height.applyAsDouble(a);
            double to = height.applyAsDouble(b);
            if (from >= 0) {
                kept.add(a);
            }
            if ((from >= 0) != (to >= 0)) {
                kept.add(a.towards(b, from / (from - to)));
            }
        }
        return kept;
    }
}
