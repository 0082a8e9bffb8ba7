package org.sightline.scene;

import java.util.List;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.VertexPatch;

/** What happened to a document. */
public sealed interface Change {
    /** Objects were added, removed or given other parents. */
    record Tree() implements Change {}

    /** Some objects' attributes changed. What they pass on, such as a transform, changed for their descendants too. */
    record Edited(List<SceneObject> objects) implements Change {}

    /** Vertices moved, in every instance of a mesh. */
    record Vertices(Mesh mesh, VertexPatch patch) implements Change {}

    /** Lengths are to be shown in another unit. */
    record Unit() implements Change {}

    /** The selection changed. */
    record Selected() implements Change {}
}
