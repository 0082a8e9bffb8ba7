package org.sightline.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.sightline.io.common.FileNames;
import org.sightline.scene.Attributes;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;

/** Files as the library's users read and write them: whole, with no questions, and failing with an {@link IOException}. */
public final class LibraryFiles {
    private LibraryFiles() {}

    /** Its one root is a group that is named after the file. */
    public static LoadedModel read(Path file) throws IOException {
        try {
            LoadedModel model = ModelFiles.read(file, ImportOptions.AS_IS, Progress.NONE);
            ModelNode group =
                    new ModelNode(Attributes.group(FileNames.baseNameOf(file), Transform.IDENTITY), model.roots());
            return new LoadedModel(List.of(group), model.unit(), model.warnings());
        } catch (ModelFileException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Returns the warnings. */
    public static List<String> write(List<ModelNode> roots, Path file) throws IOException {
        try {
            return ModelFiles.write(roots, file, Progress.NONE);
        } catch (ModelFileException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
