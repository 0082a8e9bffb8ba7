package org.sightline.pick.region;

import java.util.BitSet;
import java.util.Map;
import org.sightline.math.Vec3;
import org.sightline.mesh.topology.PartKind;
import org.sightline.scene.SceneObject;

/** A vertex, an edge or a face under the cursor, with its world point nearest to the cursor. */
public record PartHit(SceneObject object, PartKind kind, int part, Vec3 point) {
    public Map<SceneObject, BitSet> asParts() {
        BitSet parts = new BitSet();
        parts.set(part);
        return Map.of(object, parts);
    }
}
