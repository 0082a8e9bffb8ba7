package org.sightline.view.mesh;

import org.sightline.mesh.Mesh;
import org.sightline.mesh.shading.Shading;

/** Texture coordinates for a chunk other than its mesh's own. */
public sealed interface Unwrapping permits Wrapping, TextureAtlas {
    /** Adds a shaded patch's triangles and texture coordinates to buffers that hold just its vertices. */
    void addTriangles(Mesh mesh, Shading shading, MeshBuffers buffers);
}
