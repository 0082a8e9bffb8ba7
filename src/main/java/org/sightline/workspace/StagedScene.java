package org.sightline.workspace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sightline.pick.index.SceneIndex;
import org.sightline.scene.Document;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.ModelNode;

/** A scene's objects and their hierarchy, made off the UI thread for one editor to load. */
public final class StagedScene {
    final Document document;
    final SceneIndex index;

    public StagedScene(List<ModelNode> nodes, @Nullable LengthUnit unit) {
        document = new Document(nodes, unit);
        index = new SceneIndex(document);
        index.shownBounds();
    }
}
