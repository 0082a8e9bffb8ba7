package org.sightline.app.file;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.sightline.io.ModelFiles;
import org.sightline.scene.Texture;

/** Asks for an image file and reads it as a texture. */
public final class TextureChooser {
    private static final Choosers.FileType IMAGES =
            new Choosers.FileType("Images", List.of("png", "jpg", "jpeg", "webp", "tga", "bmp", "gif"));

    private final FileContext context;

    public TextureChooser(FileContext context) {
        this.context = context;
    }

    /** Calls back unless the user cancels or the file is bad. */
    public void choose(Consumer<Texture> then) {
        for (Path file : context.choosers().toRead("Choose a texture", IMAGES, false)) {
            context.work()
                    .run(
                            "Reading " + file.getFileName(),
                            progress -> {
                                Texture texture = ModelFiles.readTexture(file);
                                progress.report(1);
                                return texture;
                            },
                            then);
        }
    }
}
