package org.sightline.view.material;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import org.jspecify.annotations.Nullable;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;
import org.sightline.scene.Texture;
import org.sightline.view.toolkit.Fx;

/** JavaFX's materials and images for ours. */
public final class PhongMaterials {
    /** The strength of highlights. */
    public static final double SPECULAR = 0.1;

    /** JavaFX refuses larger textures by default. */
    private static final int LARGEST_TEXTURE = 4096;

    private static final Map<Texture, Map<Boolean, Optional<Image>>> IMAGES =
            Collections.synchronizedMap(new WeakHashMap<>());

    private PhongMaterials() {}

    /** Decodes a material's texture, once. It may be called on any thread, to spare the UI thread the wait. */
    public static @Nullable Image imageOf(Material material) {
        Texture texture = material.texture();
        if (texture == null) {
            return null;
        }
        return IMAGES.computeIfAbsent(texture, unused -> new ConcurrentHashMap<>())
                .computeIfAbsent(material.usesAlpha(), alpha -> decode(texture, alpha))
                .orElse(null);
    }

    public static PhongMaterial paint(Rgba color, @Nullable Image image) {
        // JavaFX blends as if the colour had been multiplied by its opacity already.
        double opacity = color.opacity();
        PhongMaterial paint = new PhongMaterial(
                new Color(color.red() * opacity, color.green() * opacity, color.blue() * opacity, opacity));
        paint.setDiffuseMap(image);
        paint.setSpecularColor(Color.gray(SPECULAR * opacity));
        paint.setSpecularPower(24);
        return paint;
    }

    /** An opaque, darker shade, for the lines on a surface. */
    public static PhongMaterial darker(PhongMaterial surface) {
        Color color = surface.getDiffuseColor();
        PhongMaterial paint = new PhongMaterial(
                Color.color(color.getRed(), color.getGreen(), color.getBlue()).deriveColor(0, 1, 0.5, 1));
        paint.setDiffuseMap(surface.getDiffuseMap());
        return paint;
    }

    private static Optional<Image> decode(Texture texture, boolean withAlpha) {
        Image image = new Image(new ByteArrayInputStream(texture.encoded()));
        if (Math.max(image.getWidth(), image.getHeight()) > LARGEST_TEXTURE) {
            image = new Image(
                    new ByteArrayInputStream(texture.encoded()), LARGEST_TEXTURE, LARGEST_TEXTURE, true, true);
        }
        if (image.isError() || image.getPixelReader() == null) {
            return Optional.empty();
        }
        if (withAlpha || !texture.isPng()) {
            return Optional.of(image);
        }
        int width = (int) image.getWidth();
        int[] argb = new int[width * (int) image.getHeight()];
        image.getPixelReader()
                .getPixels(0, 0, width, (int) image.getHeight(), PixelFormat.getIntArgbInstance(), argb, 0, width);
        Arrays.setAll(argb, i -> argb[i] | 0xFF000000);
        return Optional.of(Fx.image(width, (int) image.getHeight(), argb));
    }
}
