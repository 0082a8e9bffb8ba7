package org.sightline.io.image;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Limit;
import org.sightline.io.common.MissingLibrary;
import org.sightline.scene.Texture;

/** Makes textures, which are always PNG or JPEG, from images of any type that ImageIO reads, and from KTX2. */
public final class Images {
    /** The TGA reader fails on a file too short for both a header and a footer, as a one-colour image may be. */
    private static final int SHORTEST_TGA = 44;

    private Images() {}

    public static byte[] bytesOf(Path file) throws IOException {
        Limit.BLOCK_BYTES.check(Files.size(file));
        return Files.readAllBytes(file);
    }

    /** Takes a PNG or JPEG on the word of its structure, which is quick; decodes anything else. */
    static Texture trusted(String name, byte[] bytes) throws IOException {
        ImageHeader header = ImageHeader.of(bytes);
        if (header == null || header.width() == 0 || header.height() == 0 || ImageHeader.isCutOffPng(bytes)) {
            return decoded(name, bytes);
        }
        header.checkLimit();
        return new Texture(name, bytes);
    }

    /** Proves that the bytes are an image by decoding them. */
    public static Texture decoded(String name, byte[] bytes) throws IOException {
        if (Ktx2Header.begins(bytes)) {
            return new Texture(name, new Ktx2Decoder().toPng(bytes, seconds -> {}));
        }
        ImageHeader header = ImageHeader.of(bytes);
        if (header != null) {
            header.checkLimit();
        }
        BufferedImage image = decode(bytes);
        return new Texture(name, header != null && !ImageHeader.isCutOffPng(bytes) ? bytes : toPng(image));
    }

    /** A texture of ARGB pixels, given row by row. */
    public static Texture of(String name, int width, int height, int[] argb) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, width, height, argb, 0, width);
        return new Texture(name, toPng(image));
    }

    static byte[] toPng(BufferedImage image) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            if (!ImageIO.write(image, "png", out)) {
                throw new FormatException("its kind of pixels cannot be stored as PNG");
            }
        }
        return bytes.toByteArray();
    }

    private static BufferedImage decode(byte[] encoded) throws IOException {
        byte[] bytes = encoded.length < SHORTEST_TGA ? Arrays.copyOf(encoded, SHORTEST_TGA) : encoded;
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new FormatException("it is not a PNG, JPEG, TGA, BMP, GIF, TIFF, WebP or KTX2 image"
                        + MissingLibrary.imageReaders());
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in, false, true);
                new ImageHeader(reader.getWidth(0), reader.getHeight(0)).checkLimit();
                return reader.read(0);
            } finally {
                reader.dispose();
            }
        } catch (FormatException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // Decoders meet damaged data with all manner of unchecked exceptions.
            throw new FormatException("the image is cut off or damaged");
        }
    }
}
