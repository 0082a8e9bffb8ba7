package org.sightline.pick;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.PartKind;
import org.sightline.mesh.Topology;
import org.sightline.mesh.Welding;
import org.sightline.spatial.Overlap;

/** Finds the vertex, edge or face under the cursor. */
public final class PartPicker {
    /** How near the cursor must come to a vertex or an edge, in pixels. */
    public static final double REACH = 8;

    /** When selecting through, a part behind a surface must be this many pixels nearer to beat one in plain view. */
    private static final double BEHIND_HANDICAP = 3;

    private final SceneIndex index;
    private final RayPicker rays;

    private record Candidate(Placed placed, int part, Vec3 point, double pixels) {}

    public PartPicker(SceneIndex index) {
        this.index = index;
        rays = new RayPicker(index);
    }

    /** With {@code through}, vertices and edges behind a surface count too. */
    public @Nullable PartHit at(Camera camera, Vec2 pixel, PartKind kind, boolean through, Scope scope) {
        if (kind != PartKind.FACE) {
            return nearest(camera, pixel, kind, false, through, scope);
        }
        Hit hit = rays.first(
                camera, pixel, through ? new Scope(scope.targets(), scope.targets(), scope.moving()) : scope);
        if (hit == null || !scope.targets().test(hit.placed())) {
            return null;
        }
        return new PartHit(hit.object(), kind, Topology.of(hit.placed().mesh()).faceOf(hit.triangle()), hit.point());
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
        RegionVolume volume = new RegionVolume(camera, window);
        List<Candidate> candidates = new ArrayList<>();
        new RegionVolume(camera, window).walk(index, scope.targets(), placed -> {
            volume.aim(placed);
            Gatherer gatherer = new Gatherer(camera, pixel, volume, placed, scope, candidates);
            if (kind == PartKind.VERTEX) {
                gatherer.vertices();
            } else {
                gatherer.edges(midpoints);
            }
        });
        // Parts that share a pixel are told apart by depth.
        candidates.sort(Comparator.comparingLong((Candidate one) -> Math.round(one.pixels * 1000))
                .thenComparingDouble(one -> camera.depthOf(one.point)));
        Sight sight = new Sight(rays, camera, scope);
        Candidate best = through && !candidates.isEmpty() ? candidates.get(0) : null;
        double limit = best == null ? REACH : best.pixels + BEHIND_HANDICAP;
        best = candidates.stream()
                .takeWhile(one -> one.pixels <= limit)
                .filter(one -> sight.sees(one.point))
                .findFirst()
                .orElse(best);
        return best == null ? null : new PartHit(best.placed.object(), kind, best.part, best.point);
    }

    private record Gatherer(
            Camera camera, Vec2 pixel, RegionVolume volume, Placed placed, Scope scope, List<Candidate> found) {
        void vertices() {
            Welding welding = Welding.of(placed.mesh());
            forEachPart(welding::pointAt, point -> {
                if (!scope.isMoving(placed.mesh(), point)) {
                    offerPoint(point, welding.position(point));
                }
            });
        }

        void edges(boolean midpoints) {
            Topology topology = Topology.of(placed.mesh());
            forEachPart(topology::edgeAt, edge -> {
                int a = topology.edgeEnd(edge, 0);
                int b = topology.edgeEnd(edge, 1);
                if (scope.isMoving(placed.mesh(), a) || scope.isMoving(placed.mesh(), b)) {
                    return;
                }
                Vec3 from = topology.welding().position(a);
                Vec3 to = topology.welding().position(b);
                if (midpoints) {
                    offerPoint(edge, from.towards(to, 0.5));
                } else if (volume.segment(from, to) != Overlap.OUTSIDE) {
                    ScreenPolygon piece = volume.polygon();
                    Vec3 point = Sight.pointAlong(camera, piece, pixel.fractionAlong(piece.pixel(0), piece.pixel(1)));
                    offer(edge, point, pixel.distanceToSegment(piece.pixel(0), piece.pixel(1)));
                }
            });
        }

        private void forEachPart(IntUnaryOperator partAt, IntConsumer action) {
            volume.walkParts(placed, partAt, (part, inside) -> {
                action.accept(part);
                return true;
            });
        }

        private void offerPoint(int part, Vec3 modelPoint) {
            if (volume.point(modelPoint)) {
                offer(
                        part,
                        placed.worldFromModel().point(modelPoint),
                        pixel.distanceTo(volume.polygon().pixel(0)));
            }
        }

        private void offer(int part, Vec3 point, double pixels) {
            if (pixels <= REACH) {
                found.add(new Candidate(placed, part, point, pixels));
            }
        }
    }
}
