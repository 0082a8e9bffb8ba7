package org.sightline.view.material;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.sightline.scene.Finish;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;
import org.sightline.testing.FxTest;
import org.sightline.view.material.Palettes.Palette;

class PalettesUiTest extends FxTest {
    private static final int RED = 0xFFFF0000;
    private static final int GREEN = 0xFF00FF00;
    private static final int BLUE = 0xFF0000FF;

    private static Stream<Material> materials(int... argbs) {
        return IntStream.of(argbs).mapToObj(argb -> Material.of(Rgba.argb(argb)));
    }

    @Test
    void theSameColoursInAnyOrderShareAPaletteThatHoldsEach() {
        Palettes palettes = new Palettes();
        Palette palette = palettes.of(materials(RED, GREEN, BLUE));
        assertSame(palette, palettes.of(materials(BLUE, RED, RED, GREEN)));
        assertNotSame(palette, palettes.of(materials(BLUE, RED)));
        IntStream.of(RED, GREEN, BLUE).forEach(argb -> {
            int x = (int) (palette.middleOf(palette.texelOf(Material.of(Rgba.argb(argb))))
                    * palette.paint().getDiffuseMap().getWidth());
            assertEquals(argb, palette.paint().getDiffuseMap().getPixelReader().getArgb(x, 0));
        });
    }

    @Test
    void highlightsGoAndReturnOnPalettesMadeBeforeAndBetween() {
        Palettes palettes = new Palettes();
        Palette plain = palettes.of(materials(RED));
        Color specular = plain.paint().getSpecularColor();
        assertNotNull(specular);
        palettes.setHighlighted(false);
        Palette metal = palettes.of(Stream.of(Material.of(Rgba.argb(BLUE)).withFinish(Finish.PLAIN.withMetalness(1))));
        assertNull(plain.paint().getSpecularColor());
        assertNull(metal.paint().getSpecularColor());
        assertNull(metal.paint().getSpecularMap());
        palettes.setHighlighted(true);
        assertEquals(specular, plain.paint().getSpecularColor());
        assertEquals(Color.WHITE, metal.paint().getSpecularColor());
        assertNotNull(metal.paint().getSpecularMap());
    }
}
