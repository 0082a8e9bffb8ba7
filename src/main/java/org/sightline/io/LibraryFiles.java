package org.sightline.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FileNames;
import org.sightline.scene.Attributes;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SourceKeys;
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

    /** Returns the warnings. A saved scene shows its lengths in {@code unit}. */
    public static List<String> write(List<ModelNode> roots, @Nullable LengthUnit unit, Path file) throws IOException {
        try {
            boolean ldraw = Format.of(file)
                    .filter(format -> format == Format.MPD || format == Format.LDR)
                    .isPresent();
            return ModelFiles.write(ldraw ? withMainModelOnTop(roots) : roots, unit, file, Progress.NONE);
        } catch (ModelFileException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** The group that {@link #read} puts around a lone LDraw model would make a submodel of it. */
    private static List<ModelNode> withMainModelOnTop(List<ModelNode> roots) {
        if (roots.size() != 1) {
            return roots;
        }
        Attributes top = roots.get(0).attributes();
        List<ModelNode> held = roots.get(0).children();
        return top.equals(Attributes.group(top.name(), Transform.IDENTITY))
                        && held.size() == 1
                        && held.get(0).attributes().source().has(SourceKeys.LDRAW)
                ? held
                : roots;
    }
}
