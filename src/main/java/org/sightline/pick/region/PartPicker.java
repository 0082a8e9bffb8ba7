package org.sightline.pick.region;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.topology.PartKind;
import org.sightline.mesh.topology.Topology;
import org.sightline.mesh.topology.Welding;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.index.Scope;
import org.sightline.pick.ray.Hit;
import org.sightline.pick.ray.OcclusionTest;
import org.sightline.pick.ray.PointLineSearch;
import org.sightline.pick.ray.RayPicker;
import org.sightline.pick.screen.Rectangle;
import org.sightline.pick.screen.ScreenPolygon;
import org.sightline.pick.screen.SectionPlane;
import org.sightline.spatial.Overlap;

/** Finds the vertex, edge or face under the cursor. */
public final class PartPicker {
    /** How near the cursor must come to a vertex or an edge, in pixels. */
    public static final double REACH = 8;

    /** When selecting through, a part behind a surface must be this many pixels nearer to beat one in plain view. */
    private static final double BEHIND_HANDICAP = 3;

    private final SceneIndex index;
    private final RayPicker rays;

    private record Candidate(IndexedObject indexed, int part, Vec3 point, double pixels) {}

    public PartPicker(SceneIndex index) {
        this.index = index;
        rays = new RayPicker(index);
    }

    /** With {@code through}, vertices and edges behind a surface count too. */
    public @Nullable PartHit at(Camera camera, Vec2 pixel, PartKind kind, boolean through, Scope scope) {
        if (kind != PartKind.FACE) {
            return nearest(camera, pixel, kind, false, through, scope);
        }
        Hit hit = rays.firstSurface(camera, pixel, through ? scope.seeingThrough() : scope);
        if (hit == null || hit.isCap() || !scope.targets().test(hit.indexed())) {
            return null;
        }
        return new PartHit(hit.object(), kind, Topology.of(hit.indexed().mesh()).faceOf(hit.triangle()), hit.point());
    }

    /** The visible edge whose midpoint is under the cursor. */
    public @Nullable PartHit midpointAt(Camera camera, Vec2 pixel, Scope scope) {
        return nearest(camera, pixel, PartKind.EDGE, true, false, scope);
    }

    private @Nullable PartHit nearest(
            Camera camera, Vec2 pixel, PartKind kind, boolean midpoints, boolean through, Scope scope) {
        if (!camera.hasArea()) {
            return null;
        }
        Rectangle window = Rectangle.around(pixel, REACH);
        RegionVolume volume = new RegionVolume(camera, window, index.cutaway());
        OcclusionTest occlusion = new OcclusionTest(rays, camera, scope);
        List<Candidate> candidates = new ArrayList<>();
        for (IndexedObject indexed : index.objectsIn(volume, scope.targets())) {
            Gatherer gatherer = new Gatherer(camera, pixel, volume, indexed, scope, candidates);
            if (kind == PartKind.VERTEX && indexed.mesh().elementKind() == ElementKind.POINTS) {
                // All of a cloud may lie within reach, so only its best are listed.
                gatherer.bestPoint(index.cutaway().section(), occlusion::sees);
                if (through) {
                    gatherer.bestPoint(index.cutaway().section(), point -> true);
                }
                continue;
            }
            PartCollector.collect(volume, indexed, kind, RegionRule.CROSSING_THROUGH).stream()
                    .forEach(kind == PartKind.VERTEX ? gatherer::vertex : edge -> gatherer.edge(edge, midpoints));
        }
        // Parts that share a pixel are told apart by depth.
        candidates.sort(Comparator.comparingLong((Candidate one) -> Math.round(one.pixels * 1000))
                .thenComparingDouble(one -> camera.depthOf(one.point)));

        Candidate best = through && !candidates.isEmpty() ? candidates.get(0) : null;
        double limit = best == null ? REACH : best.pixels + BEHIND_HANDICAP;
        best = candidates.stream()
                .takeWhile(one -> one.pixels <= limit)
                .filter(one -> occlusion.sees(one.point))
                .findFirst()
                .orElse(best);
        return best == null ? null : new PartHit(best.indexed.object(), kind, best.part, best.point);
    }

    private record Gatherer(
            Camera camera, Vec2 pixel, RegionVolume volume, IndexedObject indexed, Scope scope, List<Candidate> found) {
        void vertex(int point) {
            if (!scope.isMoving(indexed.mesh(), point)) {
                offerPoint(point, Welding.of(indexed.mesh()).position(point));
            }
        }

        void bestPoint(@Nullable SectionPlane section, Predicate<Vec3> accepted) {
            Hit hit = new PointLineSearch(camera, pixel, REACH, section, accepted).search(indexed, scope);
            if (hit != null) {
                volume.aim(indexed);
                vertex(Welding.of(indexed.mesh()).pointAt(3 * hit.triangle()));
            }
        }

        void edge(int edge, boolean atMidpoint) {
            Topology topology = Topology.of(indexed.mesh());
            if (scope.isMoving(indexed.mesh(), topology.edgeEnd(edge, 0))
                    || scope.isMoving(indexed.mesh(), topology.edgeEnd(edge, 1))) {
                return;
            }
            Vec3 from = topology.edgePosition(edge, 0);
            Vec3 to = topology.edgePosition(edge, 1);
            if (atMidpoint) {
                offerPoint(edge, from.towards(to, 0.5));
            } else if (volume.segment(from, to) != Overlap.OUTSIDE) {
                ScreenPolygon piece = volume.polygon();
                Vec3 point =
                        OcclusionTest.pointAlong(camera, piece, pixel.fractionAlong(piece.pixel(0), piece.pixel(1)));
                offer(edge, point, pixel.distanceToSegment(piece.pixel(0), piece.pixel(1)));
            }
        }

        private void offerPoint(int part, Vec3 modelPoint) {
            if (volume.point(modelPoint)) {
                offer(
                        part,
                        indexed.worldFromModel().point(modelPoint),
                        pixel.distanceTo(volume.polygon().pixel(0)));
            }
        }

        private void offer(int part, Vec3 point, double pixels) {
            if (pixels <= REACH) {
                found.add(new Candidate(indexed, part, point, pixels));
            }
        }
    }
}
