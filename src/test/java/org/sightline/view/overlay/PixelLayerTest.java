package org.sightline.view.overlay;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class PixelLayerTest {
    @Test
    void crowdedMarksFadeAndALoneOneDoesNot() {
        PixelLayer layer = new PixelLayer(100, 50);
        layer.disc(25, 25, 22, 0, 1);
        layer.disc(80, 25, 3, 0, 1);
        layer.thin(0.25, 6);
        assertEquals(64, layer.pixels[25 * 100 + 25] >>> 24, 2);
        assertEquals(255, layer.pixels[25 * 100 + 80] >>> 24);
    }
}
