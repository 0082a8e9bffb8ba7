package org.sightline.workspace;

import java.util.List;
import org.sightline.camera.Camera;
import org.sightline.math.Box3;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.ray.Hit;

/**
 * A query as it stood in the world, to be looked at from elsewhere.
 *
 * @param outline one pixel for a ray; a closed path for a marquee or a lasso
 * @param hits where a ray met each object, nearest first
 * @param reach the depth to which it is drawn: a little beyond the scene
 */
public record QueryTrace(Camera camera, List<Vec2> outline, List<Mark> hits, double reach) {

    public record Mark(String name, Vec3 point) {}

    public static QueryTrace of(Camera camera, List<Vec2> outline, List<Hit> hits, SceneIndex index) {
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
}
