/** Vertex normals for drawing, smooth across gentle angles and split at creases. */
@NullMarked
package org.sightline.mesh.shading;

import org.jspecify.annotations.NullMarked;
