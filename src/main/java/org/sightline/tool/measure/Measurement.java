package org.sightline.tool.measure;

import org.sightline.math.Vec3;
import org.sightline.scene.LengthUnit;
import org.sightline.tool.overlay.OverlayColors;
import org.sightline.tool.overlay.WorldCanvas;
import org.sightline.workspace.Amounts;

/** A measured line between two world points. */
public record Measurement(Vec3 from, Vec3 to) {
    public double length() {
        return from.distanceTo(to);
    }

    void draw(WorldCanvas canvas, LengthUnit unit) {
        canvas.segment(from, to, OverlayColors.ACTIVE, 2);
        canvas.mark(from, OverlayColors.ACTIVE, "");
        canvas.mark(to, OverlayColors.ACTIVE, "");
        if (length() > 0) {
            canvas.label(
                    from.towards(to, 0.5),
                    Amounts.length(length(), unit) + "   (" + Amounts.vector(to.minus(from), unit) + ")");
        }
    }
}
