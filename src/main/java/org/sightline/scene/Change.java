package org.sightline.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.VertexPatch;

/** What happened to a document. */
public sealed interface Change {
    /**
     * Objects were added, removed or given other parents.
     *
     * @param member the one object that came or went with its descendants, if that is known to be all
     */
    record Tree(@Nullable SceneObject member) implements Change {
        public Tree() {
            this(null);
        }
    }

    /** Some objects' attributes changed. What they pass on, such as a transform, changed for their descendants too. */
    record Edited(List<SceneObject> objects) implements Change {}

    /** Vertices moved, in every instance of a mesh. */
    record Vertices(Mesh mesh, VertexPatch patch) implements Change {}

    /** Lengths are to be shown in another unit. */
    record Unit() implements Change {}

    /** The selection changed. */
    record Selected() implements Change {}
}
