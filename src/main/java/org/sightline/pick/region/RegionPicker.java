package org.sightline.pick.region;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.mesh.topology.PartKind;
import org.sightline.mesh.topology.Topology;
import org.sightline.mesh.topology.Welding;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.index.Scope;
import org.sightline.pick.raster.SurfaceRaster;
import org.sightline.pick.ray.OcclusionTest;
import org.sightline.pick.ray.RayPicker;
import org.sightline.pick.screen.PointLineSize;
import org.sightline.pick.screen.Region;
import org.sightline.pick.screen.ScreenPolygon;
import org.sightline.scene.SceneObject;
import org.sightline.spatial.Overlap;

/** Finds the objects, vertices, edges and faces in a rectangle or a lasso. */
public final class RegionPicker {
    /** The most points along one edge that are tried in search of a visible one. */
    private static final int EDGE_SAMPLES = 64;

    private final SceneIndex index;
    private final RayPicker rays;
    private final SurfaceRaster raster = new SurfaceRaster();
    private final SurfaceRaster withPointsAndLines = new SurfaceRaster();

    public RegionPicker(SceneIndex index) {
        this.index = index;
        rays = new RayPicker(index);
        withPointsAndLines.includePointsAndLines(PointLineSize.DRAWN, false);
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
        (index.hasPointsOrLines() ? withPointsAndLines : raster)
                .show(index, camera, scope.blockers())
                .forEachIn(region, (object, triangle) -> seen.set(object));
        if (rule.contained()) {
            seen.and(ObjectCollector.collect(index, camera, region, rule, scope));
        } else if (index.hasPointsOrLines()) {
            // They are drawn wider than they are, and so reach into regions that they do not lie in.
            BitSet reaching = ObjectCollector.collect(index, camera, region, rule, scope);
            seen.stream()
                    .filter(number -> !index.get(number).isSurface() && !reaching.get(number))
                    .forEach(seen::clear);
        }
        return index.targetsAmong(seen, scope);
    }

    /** The parts in a region, for each object that has some there, in the outliner's order. */
    public Map<SceneObject, BitSet> parts(Camera camera, Region region, RegionRule rule, PartKind kind, Scope scope) {
        if (region.isEmpty() || !camera.hasArea()) {
            return Map.of();
        }
        RegionVolume volume = new RegionVolume(camera, region, index.cutaway());
        List<IndexedObject> candidates = index.objectsIn(volume, scope.targets().and(volume::showsAnyOf));
        candidates.sort(Comparator.comparingInt(IndexedObject::number));
        Map<IndexedObject, BitSet> seen = kind == PartKind.FACE && rule.visible()
                ? raster.show(index, camera, scope.blockers()).trianglesIn(index, region)
                : Map.of();

        Visibility visibility = new Visibility(camera, region, volume, new OcclusionTest(rays, camera, scope));
        boolean mayBeHidden = rule.visible()
                && !index.objectsIn(volume, scope.blockers().and(IndexedObject::isSurface))
                        .isEmpty();
        Map<SceneObject, BitSet> result = new LinkedHashMap<>();
        for (IndexedObject object : candidates) {
            BitSet parts;
            if (kind == PartKind.FACE && rule.visible()) {
                parts = Topology.of(object.mesh()).facesOf(seen.getOrDefault(object, new BitSet()));
                if (rule.contained()) {
                    parts.and(PartCollector.collect(volume, object, kind, rule));
                }
            } else {
                parts = PartCollector.collect(volume, object, kind, rule);
                if (mayBeHidden) {
                    parts.stream()
                            .filter(part -> !visibility.sees(object, kind, part))
                            .forEach(parts::clear);
                }
            }
            if (!parts.isEmpty()) {
                result.put(object.object(), parts);
            }
        }
        return result;
    }

    /** Vertices and edges are too thin for the raster, so rays say whether they are seen. */
    private record Visibility(Camera camera, Region region, RegionVolume volume, OcclusionTest occlusion) {
        /** The volume must be aimed at the object. */
        boolean sees(IndexedObject object, PartKind kind, int part) {
            return kind == PartKind.VERTEX
                    ? occlusion.sees(object.worldFromModel()
                            .point(Welding.of(object.mesh()).position(part)))
                    : seesEdge(Topology.of(object.mesh()), part);
        }

        /** Tries only points between the ends, which would make a hidden edge count for its one visible vertex. */
        private boolean seesEdge(Topology topology, int edge) {
            if (volume.segment(topology.edgePosition(edge, 0), topology.edgePosition(edge, 1)) == Overlap.OUTSIDE) {
                return false;
            }
            ScreenPolygon piece = volume.polygon();
            Vec2 from = piece.pixel(0);
            Vec2 span = piece.pixel(1).minus(from);
            int samples = (int) Math.max(1, Math.min(EDGE_SAMPLES, span.length()));
            for (int i = 0; i < samples; i++) {
                double fraction = (i + 0.5) / samples;
                Vec2 pixel = from.plus(span.times(fraction));
                if (region.contains(pixel.x(), pixel.y())
                        && occlusion.sees(OcclusionTest.pointAlong(camera, piece, fraction))) {
                    return true;
                }
            }
            return false;
        }
    }
}
