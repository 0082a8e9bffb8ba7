/** Internal. Triangles in flat arrays, and the welded vertices, edges and faces that people edit. */
@NullMarked
package org.sightline.mesh;

import org.jspecify.annotations.NullMarked;
