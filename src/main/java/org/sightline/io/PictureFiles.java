package org.sightline.io;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.sightline.io.common.StagedFiles;

/** Writes pictures of a scene. */
public final class PictureFiles {
    private PictureFiles() {}

    /** Replaces the file whole or not at all with an opaque PNG of pixels given row by row. */
    public static void writePng(int width, int height, int[] argb, Path file) throws ModelFileException {
        ModelFileException.guard("write", file, () -> {
            BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
            image.setRGB(0, 0, width, height, argb, 0, width);
            try (StagedFiles files = new StagedFiles()) {
                ImageIO.write(image, "png", files.create(file));
                files.commit();
            }
            return file;
        });
    }
}
