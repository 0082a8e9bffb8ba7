package org.sightline.view.material;

import java.util.function.Function;

/** How a material's maps are laid out in the images that JavaFX gets, which it can only repeat and filter linearly. */
public sealed interface MapLayout {
    MapLayout AS_IS = new Tiled(false, false);

    /** Along a mirrored axis, an image holds the map and then its mirror image. */
    record Tiled(boolean mirroredU, boolean mirroredV) implements MapLayout {}

    /**
     * Each triangle has a part of an atlas to itself.
     *
     * @param atlas what the images are cached with
     * @param detail the atlas's texels for each unit of the texture coordinates
     * @param painter gives the atlas's rows of ARGB colours
     */
    record Baked(Object atlas, int width, int height, double detail, Function<Shader, int[]> painter)
            implements MapLayout {}

    /** The ARGB colour at a point of a surface. */
    interface Shader {
        int colorAt(double u, double v, int vertexColor);
    }
}
