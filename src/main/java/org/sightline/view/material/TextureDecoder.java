package org.sightline.view.material;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import javafx.scene.image.Image;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.sightline.scene.Texture;

/** Decodes textures. The result is empty for a damaged one. */
final class TextureDecoder {
    /** JavaFX refuses larger textures by default. */
    static final int LARGEST = 4096;

    private TextureDecoder() {}

    static Optional<Image> image(Texture texture) {
        Image image = new Image(new ByteArrayInputStream(texture.encoded()));
        if (Math.max(image.getWidth(), image.getHeight()) > LARGEST) {
            image = new Image(new ByteArrayInputStream(texture.encoded()), LARGEST, LARGEST, true, true);
        }
        return image.isError() || image.getPixelReader() == null ? Optional.empty() : Optional.of(image);
    }

    /** JavaFX premultiplies as it decodes, which loses the colours of see-through texels, so ImageIO reads those. */
    static Optional<Pixels> pixels(Texture texture) {
        return image(texture)
                .map(Pixels::of)
                .map(pixels -> texture.isPng() && pixels.hasAlpha()
                        ? straightPng(texture).orElse(pixels)
                        : pixels);
    }

    private static Optional<Pixels> straightPng(Texture texture) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream input = new MemoryCacheImageInputStream(new ByteArrayInputStream(texture.encoded()))) {
            reader.setInput(input, true, true);
            int step = 1 + (Math.max(reader.getWidth(0), reader.getHeight(0)) - 1) / LARGEST;
            ImageReadParam parameters = reader.getDefaultReadParam();
            parameters.setSourceSubsampling(step, step, 0, 0);
            return Optional.of(pixelsOf(reader.read(0, parameters)));
        } catch (IOException refused) {
            return Optional.empty();
        } finally {
            reader.dispose();
        }
    }

    private static Pixels pixelsOf(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        Raster raster = image.getRaster();
        if (image.getColorModel().getColorSpace().getType() != ColorSpace.TYPE_GRAY || raster.getNumBands() != 2) {
            return new Pixels(width, height, image.getRGB(0, 0, width, height, null, 0, width));
        }
        // getRGB would take the greys for linear, and brighten them.
        int most = (1 << image.getColorModel().getComponentSize(0)) - 1;
        return Pixels.of(
                width,
                height,
                (x, y) -> ((255 * raster.getSample(x, y, 1) / most) << 24)
                        | (255 * raster.getSample(x, y, 0) / most * 0x010101));
    }
}
