package org.sightline.pick;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.PartKind;
import org.sightline.mesh.Topology;
import org.sightline.mesh.Welding;
import org.sightline.scene.SceneObject;

/** Finds the objects, vertices, edges and faces in a rectangle or a lasso. */
public final class RegionPicker {
    /** The most points along one edge that are tried in search of a visible one. */
    private static final int EDGE_SAMPLES = 64;

    private final SceneIndex index;
    private final RayPicker rays;
    private final SurfaceRaster raster = new SurfaceRaster();

    public RegionPicker(SceneIndex index) {
        this.index = index;
        rays = new RayPicker(index);
    }

    /** Does the slow work of the first query for a mesh's edges or faces, on any thread. */
    public static void prepareFaces(Mesh mesh) {
        FacePatches.of(mesh);
    }

    /** The shown objects that may be in a camera's view; all others can be kept from the renderer. */
    public static void forEachInView(SceneIndex index, Camera camera, Consumer<Placed> action) {
        new RegionVolume(camera, drawnArea(camera)).walk(index, Placed::isShown, action);
    }

    /** As {@link #forEachInView}, but hidden objects too, and by number, which needs no trip to memory for each. */
    public static void forEachNumberInView(SceneIndex index, Camera camera, IntConsumer action) {
        new RegionVolume(camera, drawnArea(camera)).walkNumbers(index, action);
    }

    /** A camera's view, with a margin for the renderer's single precision and its antialiasing. */
    public static Rectangle drawnArea(Camera camera) {
        return new Rectangle(-2, -2, camera.width() + 2, camera.height() + 2);
    }

    /** The objects in a region, in the outliner's order. */
    public List<SceneObject> objects(Camera camera, Region region, RegionRule rule, Scope scope) {
        if (region.isEmpty() || !camera.hasArea()) {
            return List.of();
        }
        if (!rule.visible()) {
            return index.targetsAmong(ObjectCollector.collect(index, camera, region, rule, scope), scope);
        }
        BitSet seen = new BitSet();
        raster.show(index, camera, scope.blockers()).forEachIn(region, (object, triangle) -> seen.set(object));
        if (rule.contained()) {
            seen.and(ObjectCollector.collect(index, camera, region, rule, scope));
        }
        return index.targetsAmong(seen, scope);
    }

    /** The parts in a region, for each object that has some there, in the outliner's order. */
    public Map<SceneObject, BitSet> parts(Camera camera, Region region, RegionRule rule, PartKind kind, Scope scope) {
        if (region.isEmpty() || !camera.hasArea()) {
            return Map.of();
        }
        List<Placed> candidates = new ArrayList<>();
        new RegionVolume(camera, region).walk(index, scope.targets(), candidates::add);
        candidates.sort(Comparator.comparingInt(placed -> placed.number));
        Map<Placed, BitSet> seen = kind == PartKind.FACE && rule.visible()
                ? raster.show(index, camera, scope.blockers()).trianglesIn(index, region)
                : Map.of();
        Query query = new Query(camera, region, rule, new RegionVolume(camera, region), new Sight(rays, camera, scope));
        Map<SceneObject, BitSet> result = new LinkedHashMap<>();
        for (Placed placed : candidates) {
            query.volume.aimToSift(placed);
            BitSet parts =
                    switch (kind) {
                        case VERTEX -> query.vertices(placed);
                        case EDGE -> query.edges(placed);
                        case FACE -> query.faces(placed, seen.getOrDefault(placed, new BitSet()));
                    };
            if (!parts.isEmpty()) {
                result.put(placed.object(), parts);
            }
        }
        return result;
    }

    private record Query(Camera camera, Region region, RegionRule rule, RegionVolume volume, Sight sight) {
        BitSet vertices(Placed placed) {
            Welding welding = Welding.of(placed.mesh());
            return partsAtCorners(
                    placed,
                    welding::pointAt,
                    (point, inside) -> (inside || volume.point(welding.position(point)))
                            && (!rule.visible()
                                    || sight.sees(placed.worldFromModel().point(welding.position(point)))));
        }

        BitSet edges(Placed placed) {
            Topology topology = Topology.of(placed.mesh());
            return partsAtCorners(placed, topology::edgeAt, (edge, inside) -> {
                if (inside && !rule.visible()) {
                    return true;
                }
                Vec3 from = topology.welding().position(topology.edgeEnd(edge, 0));
                Vec3 to = topology.welding().position(topology.edgeEnd(edge, 1));
                return rule.accepts(volume.segment(from, to)) && (!rule.visible() || seesClippedEdge());
            });
        }

        BitSet faces(Placed placed, BitSet visibleTriangles) {
            Topology topology = Topology.of(placed.mesh());
            if (rule.visible() && !rule.contained()) {
                return topology.facesOf(visibleTriangles);
            }
            BitSet faces = FaceCollector.collect(camera, region, rule, placed);
            if (rule.visible()) {
                faces.and(topology.facesOf(visibleTriangles));
            }
            return faces;
        }

        private BitSet partsAtCorners(Placed placed, IntUnaryOperator partAt, RegionVolume.Found takes) {
            BitSet taken = new BitSet();
            volume.walkParts(placed, partAt, (part, inside) -> {
                if (takes.accept(part, inside)) {
                    taken.set(part);
                }
                return true;
            });
            return taken;
        }

        /** Tries points between the ends, which would make a hidden edge count for its one visible vertex. */
        private boolean seesClippedEdge() {
            ScreenPolygon piece = volume.polygon();
            Vec2 from = piece.pixel(0);
            Vec2 span = piece.pixel(1).minus(from);
            int samples = (int) Math.max(1, Math.min(EDGE_SAMPLES, span.length()));
            for (int i = 0; i < samples; i++) {
                double fraction = (i + 0.5) / samples;
                Vec2 pixel = from.plus(span.times(fraction));
                if (region.contains(pixel.x(), pixel.y()) && sight.sees(Sight.pointAlong(camera, piece, fraction))) {
                    return true;
                }
            }
            return false;
        }
    }
}
