/**
 * Exact geometry on a mesh's triangles: where they meet, the pieces that this cuts them into, and what a ray from a
 * piece passes.
 */
@NullMarked
package org.sightline.mesh.exact;

import org.jspecify.annotations.NullMarked;
