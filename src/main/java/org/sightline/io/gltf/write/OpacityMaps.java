package org.sightline.io.gltf.write;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.sightline.io.common.Colors;
import org.sightline.io.common.FormatException;
import org.sightline.scene.Finish;
import org.sightline.scene.Material;
import org.sightline.scene.Texture;

/** glTF has no opacity map, so one goes into the alpha of the colour texture. */
final class OpacityMaps {
    private OpacityMaps() {}

    static Material inAlpha(Material material) throws IOException {
        Texture map = material.finish().map(Finish.MapKind.OPACITY);
        if (map == null) {
            return material;
        }
        Texture texture = material.texture();
        BufferedImage opacity = decode(map);
        BufferedImage color = texture == null ? null : decode(texture);
        int width = Math.max(opacity.getWidth(), color == null ? 0 : color.getWidth());
        int height = Math.max(opacity.getHeight(), color == null ? 0 : color.getHeight());
        boolean hasAlpha = opacity.getColorModel().hasAlpha()
                && IntStream.range(0, opacity.getHeight())
                        .anyMatch(y -> IntStream.range(0, opacity.getWidth())
                                .anyMatch(x -> opacity.getRGB(x, y) >>> 24 < 255));
        boolean ownAlpha = material.usesAlpha() && !map.equals(texture);
        BufferedImage merged = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int alpha = Finish.opacityOf(
                        texel(opacity, x * opacity.getWidth() / width, y * opacity.getHeight() / height), hasAlpha);
                int argb = color == null
                        ? Colors.WHITE
                        : texel(color, x * color.getWidth() / width, y * color.getHeight() / height);
                merged.setRGB(x, y, (ownAlpha ? alpha * (argb >>> 24) / 255 : alpha) << 24 | (argb & 0xFFFFFF));
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(merged, "png", png);
        return new Material(
                material.name(),
                material.color(),
                new Texture(map.name(), png.toByteArray()),
                true,
                material.doubleSided(),
                material.finish().withMap(Finish.MapKind.OPACITY, null),
                material.source());
    }

    private static int texel(BufferedImage image, int x, int y) {
        int argb = image.getRGB(x, y);
        if (image.getColorModel().getNumColorComponents() > 1) {
            return argb;
        }
        // Java takes a grey image for linear, and getRGB brightens it.
        int grey = 255
                * image.getRaster().getSample(x, y, 0)
                / ((1 << image.getColorModel().getComponentSize(0)) - 1);
        return (argb & 0xFF000000) | grey * 0x010101;
    }

    private static BufferedImage decode(Texture texture) throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(texture.encoded()));
        if (image == null) {
            throw new FormatException("the texture " + FormatException.quote(texture.name()), "it cannot be decoded");
        }
        return image;
    }
}
