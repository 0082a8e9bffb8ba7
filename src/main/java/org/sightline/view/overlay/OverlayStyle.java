package org.sightline.view.overlay;

import java.util.Map;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.Rgba;

/**
 * How an {@link InteractionLayer} looks.
 *
 * @param colors what to draw in place of some of the {@link OverlayColors}
 * @param outlinesSelection whether selected objects are outlined; selected parts always show
 * @param showsUnits whether lengths beside the cursor end in a unit
 */
public record OverlayStyle(Map<Rgba, Rgba> colors, boolean outlinesSelection, boolean showsUnits) {
    static final OverlayStyle DEFAULT = new OverlayStyle(Map.of(), true, true);

    /** Keeps the opacity that was asked for. */
    Rgba color(Rgba asked) {
        return colors.getOrDefault(asked.withOpacity(1), asked).withOpacity(asked.opacity());
    }

    String label(String text) {
        return showsUnits ? text : text.replaceFirst(" " + LengthUnit.METRES.symbol() + "$", "");
    }
}
