package org.sightline.tool;

import java.util.List;
import org.sightline.camera.Camera;
import org.sightline.math.Box3;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.Hit;
import org.sightline.pick.SceneIndex;

/**
 * A query as it stood in the world, to be looked at from elsewhere.
 *
 * @param outline one pixel for a ray; a closed path for a marquee or a lasso
 * @param hits where a ray met each object, nearest first
 * @param reach the depth to which it is drawn: a little beyond the scene
 */
public record QueryTrace(Camera camera, List<Vec2> outline, List<Mark> hits, double reach) {
    private static final int MOST_RAYS = 24;

    public record Mark(String name, Vec3 point) {}

    static QueryTrace of(Camera camera, List<Vec2> outline, List<Hit> hits, SceneIndex index) {
        Box3 seen = index.roughBounds().transformed(camera.eyeFromWorld());
        double reach = Math.min(
                camera.far(), 1.1 * Math.max(camera.focus(), -seen.min().z()));
        return new QueryTrace(
                camera,
                List.copyOf(outline),
                hits.stream()
                        .map(hit -> new Mark(hit.object().name(), hit.point()))
                        .toList(),
                reach);
    }

    void draw(WorldSketch sketch) {
        double start = camera.isPerspective() ? camera.near() : Math.max(camera.near(), 2 * camera.focus() - reach);
        List<Vec3> near =
                outline.stream().map(pixel -> camera.pointAtDepth(pixel, start)).toList();
        List<Vec3> far =
                outline.stream().map(pixel -> camera.pointAtDepth(pixel, reach)).toList();
        for (int i = 0; i < outline.size(); i++) {
            int next = (i + 1) % outline.size();
            sketch.segment(near.get(i), near.get(next), Inks.FROZEN, 1.5);
            sketch.segment(far.get(i), far.get(next), Inks.FROZEN, 1.5);
            if (i % (outline.size() / MOST_RAYS + 1) == 0) {
                sketch.segment(near.get(i), far.get(i), Inks.FROZEN, 1.5);
                if (camera.isPerspective()) {
                    sketch.segment(camera.eye(), near.get(i), Inks.FROZEN.withOpacity(0.4), 1);
                }
            }
        }
        if (camera.isPerspective()) {
            sketch.mark(camera.eye(), Inks.FROZEN, "eye");
        }
        sketch.mark(near.get(0), Inks.FROZEN, "near");
        for (int i = 0; i < hits.size(); i++) {
            sketch.mark(hits.get(i).point, i == 0 ? Inks.ACTIVE : Inks.FROZEN, (i + 1) + "  " + hits.get(i).name);
        }
    }
}
