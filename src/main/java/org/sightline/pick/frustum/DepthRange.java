package org.sightline.pick.frustum;

import org.sightline.camera.Camera;
import org.sightline.math.Box3;
import org.sightline.mesh.Mesh;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.screen.Rectangle;
import org.sightline.pick.screen.ScreenPolygon;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.Volume;

/** Sets a camera's near and far planes to suit what it sees, so that nothing is cut off and depth stays precise. */
public final class DepthRange {
    /** The search may ignore what is no more than this much nearer than what it has found. */
    private static final double SLACK = 0.5;

    private final Frustum world;
    private final Frustum model;
    private final ScreenPolygon polygon = new ScreenPolygon();
    private double nearest;

    private DepthRange(Camera wideOpen, double nearest) {
        world = new Frustum(wideOpen, Rectangle.of(wideOpen));
        model = new Frustum(wideOpen, Rectangle.of(wideOpen));
        this.nearest = nearest;
    }

    /** The camera with planes that enclose the scene and the ground around its target. */
    public static Camera fit(Camera camera, SceneIndex index) {
        double ground = camera.isPerspective()
                ? 40 * Math.max(camera.focus(), Math.abs(camera.eye().y()))
                : camera.focus() + 8 * camera.lens().heightAt(0);
        Box3 seen = index.roughBounds().transformed(camera.eyeFromWorld());
        double far = Math.max(ground, seen.isEmpty() ? 0 : -1.1 * seen.min().z());
        if (!camera.isPerspective()) {
            // A parallel view has no natural front, so it shows what is behind the eye as well.
            return camera.withDepthRange(
                    Math.min(
                            2 * camera.focus() - ground,
                            seen.isEmpty() ? 0 : -seen.max().z() - 0.05 * far),
                    far);
        }
        double floor = Math.min(camera.focus() * 1e-3, far * 1e-7);
        double slant = Math.hypot(1, camera.lens().heightAt(1) / 2 * Math.hypot(1, camera.aspect()));
        double toGround = Math.max(Math.abs(camera.eye().y()) / slant, camera.focus() / 50);
        DepthRange search = new DepthRange(camera.withDepthRange(floor, far), Math.min(camera.focus(), toGround));
        search.search(index);
        return camera.withDepthRange(Math.max(floor, 0.8 * SLACK * search.nearest), far);
    }

    private void search(SceneIndex index) {
        index.traverse(nearerPart(world), (number, inside) -> {
            IndexedObject indexed = index.get(number);
            if (indexed.isShown()) {
                model.aim(indexed.worldFromModel());
                indexed.index().bvh().traverse(nearerPart(model), (triangle, within) -> {
                    measure(indexed.mesh(), triangle);
                    return true;
                });
            }
            return true;
        });
    }

    private void measure(Mesh mesh, int triangle) {
        if (model.clipTriangle(mesh, triangle, polygon)) {
            for (int corner = 0; corner < polygon.size(); corner++) {
                nearest = Math.min(nearest, polygon.depth(corner));
            }
        }
    }

    private Volume nearerPart(Frustum volume) {
        return (minX, minY, minZ, maxX, maxY, maxZ) ->
                volume.nearestDepth(minX, minY, minZ, maxX, maxY, maxZ) < SLACK * nearest
                                && volume.classify(minX, minY, minZ, maxX, maxY, maxZ) != Overlap.OUTSIDE
                        ? Overlap.CROSSING
                        : Overlap.OUTSIDE;
    }
}
