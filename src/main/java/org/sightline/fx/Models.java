package org.sightline.fx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Node;
import org.sightline.api.Loaded;
import org.sightline.host.PulseClock;
import org.sightline.host.model.ModelBuilder;
import org.sightline.host.model.NodeBuilder;
import org.sightline.io.LibraryFiles;
import org.sightline.io.LoadedModel;

/**
 * Reads model files into plain JavaFX nodes, and writes nodes to model files. The extension tells the format. STL, OBJ,
 * PLY and 3MF need nothing more; a format whose optional library is missing fails with a message that names it.
 */
public final class Models {
    private Models() {}

    /**
     * Reads a file, with its hierarchy, materials and textures. It may be called on any thread.
     *
     * <p>Each object becomes a {@code MeshView} or, if it has children or several materials, a {@code Group}; its name is
     * the node's id. Objects with nothing to draw are left out, and so are animations, skins and morph targets, with a warning. The root has one transform, which turns the model's Y up
     * into JavaFX's Y down. A file that states its unit comes in metres, and any other as its numbers are.
     *
     * @param file of any format that Sightline reads
     * @return new nodes that are in no scene, and warnings
     * @throws IOException with a sentence for the user that names the file and the cause
     */
    public static Loaded<Group> read(Path file) throws IOException {
        LoadedModel model = LibraryFiles.read(file);
        NodeBuilder builder = new NodeBuilder();
        Group root = builder.root(model.roots().get(0));
        return new Loaded<>(
                root,
                Stream.concat(model.warnings().stream(), builder.warnings().stream())
                        .toList());
    }

    /**
     * Writes the shapes in and below a node, with their hierarchy, colours and textures. They stand as they do in the
     * node's parent, turned so that Y is up, and one unit is one metre. The file is replaced whole or not at all.
     *
     * @param root a shape or a parent
     * @param file of any format that Sightline writes
     * @return sentences for the user about what was left out
     * @throws IOException with a sentence for the user that names the cause
     * @throws IllegalStateException if the node is showing and this is not the JavaFX application thread
     */
    public static List<String> write(Node root, Path file) throws IOException {
        if (PulseClock.isShowing(root) && !Platform.isFxApplicationThread()) {
            throw new IllegalStateException(
                    "Nodes that are showing must be written on the JavaFX application thread. Use Platform.runLater.");
        }
        ModelBuilder builder = new ModelBuilder();
        List<String> warnings = LibraryFiles.write(builder.roots(root), null, file);
        return Stream.concat(builder.warnings().stream(), warnings.stream()).toList();
    }
}
