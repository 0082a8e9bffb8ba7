package org.sightline.view.material;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;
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
        Palettes palettes = new Palettes(new SimpleObjectProperty<>());
        Palette palette = palettes.of(materials(RED, GREEN, BLUE));
        assertSame(palette, palettes.of(materials(BLUE, RED, RED, GREEN)));
        assertNotSame(palette, palettes.of(materials(BLUE, RED)));
        IntStream.of(RED, GREEN, BLUE).forEach(argb -> {
            int x = (int) (palette.middleOf(palette.texelOf(Material.of(Rgba.argb(argb))))
                    * palette.paint().getDiffuseMap().getWidth());
            assertEquals(argb, palette.paint().getDiffuseMap().getPixelReader().getArgb(x, 0));
        });
    }
}
