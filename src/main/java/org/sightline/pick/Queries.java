package org.sightline.pick;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.mesh.topology.PartKind;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.index.Scope;
import org.sightline.pick.ray.Hit;
import org.sightline.pick.ray.RayPicker;
import org.sightline.pick.region.PartHit;
import org.sightline.pick.region.PartPicker;
import org.sightline.pick.region.RegionPicker;
import org.sightline.scene.Document;

/** Every kind of query on one document, for one thread. */
public final class Queries {
    private final SceneIndex index;
    private final RayPicker rays;
    private final RegionPicker regions;
    private final PartPicker parts;

    public Queries(Document document) {
        index = new SceneIndex(document);
        rays = new RayPicker(index);
        regions = new RegionPicker(index);
        parts = new PartPicker(index);
    }

    public SceneIndex index() {
        return index;
    }

    public RayPicker rays() {
        return rays;
    }

    public RegionPicker regions() {
        return regions;
    }

    public PartPicker parts() {
        return parts;
    }

    /** The visible thing of the wanted kinds that is under the cursor. */
    public @Nullable SnapTarget snapTarget(Camera camera, Vec2 pixel, Set<SnapKind> kinds, Scope scope) {
        for (SnapKind kind : SnapKind.values()) {
            SnapTarget target = kinds.contains(kind) ? snapTarget(camera, pixel, kind, scope) : null;
            if (target != null) {
                return target;
            }
        }
        return null;
    }

    private @Nullable SnapTarget snapTarget(Camera camera, Vec2 pixel, SnapKind kind, Scope scope) {
        if (kind == SnapKind.SURFACE) {
            Hit hit = rays.first(camera, pixel, scope);
            return hit == null
                    ? null
                    : new SnapTarget(kind, hit.point(), hit.indexed().isSurface() ? hit.facingNormal() : null);
        }
        PartHit hit = kind == SnapKind.MIDPOINT
                ? parts.midpointAt(camera, pixel, scope)
                : parts.at(camera, pixel, kind == SnapKind.VERTEX ? PartKind.VERTEX : PartKind.EDGE, false, scope);
        return hit == null ? null : new SnapTarget(kind, hit.point(), null);
    }
}
