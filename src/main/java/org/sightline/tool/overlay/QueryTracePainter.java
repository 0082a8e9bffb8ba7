package org.sightline.tool.overlay;

import java.util.List;
import org.sightline.camera.Camera;
import org.sightline.math.Vec3;
import org.sightline.workspace.QueryTrace;

/** Draws a frozen ray or marquee frustum, to be looked at from another camera. */
public final class QueryTracePainter {
    /** A lasso's frustum would be a solid wall with a ray at each of its points. */
    private static final int MOST_RAYS = 24;

    private QueryTracePainter() {}

    public static void draw(QueryTrace trace, WorldCanvas canvas) {
        Camera camera = trace.camera();
        double start =
                camera.isPerspective() ? camera.near() : Math.max(camera.near(), 2 * camera.focus() - trace.reach());
        List<Vec3> near = trace.outline().stream()
                .map(pixel -> camera.pointAtDepth(pixel, start))
                .toList();
        List<Vec3> far = trace.outline().stream()
                .map(pixel -> camera.pointAtDepth(pixel, trace.reach()))
                .toList();
        for (int i = 0; i < near.size(); i++) {
            int next = (i + 1) % near.size();
            canvas.segment(near.get(i), near.get(next), OverlayColors.FROZEN, 1.5);
            canvas.segment(far.get(i), far.get(next), OverlayColors.FROZEN, 1.5);
            if (i % (near.size() / MOST_RAYS + 1) == 0) {
                canvas.segment(near.get(i), far.get(i), OverlayColors.FROZEN, 1.5);
                if (camera.isPerspective()) {
                    canvas.segment(camera.eye(), near.get(i), OverlayColors.FROZEN.withOpacity(0.4), 1);
                }
            }
        }
        if (camera.isPerspective()) {
            canvas.mark(camera.eye(), OverlayColors.FROZEN, "eye");
        }
        canvas.mark(near.get(0), OverlayColors.FROZEN, "near");
        for (int i = 0; i < trace.hits().size(); i++) {
            QueryTrace.Mark hit = trace.hits().get(i);
            canvas.mark(hit.point(), i == 0 ? OverlayColors.ACTIVE : OverlayColors.FROZEN, (i + 1) + "  " + hit.name());
        }
    }
}
