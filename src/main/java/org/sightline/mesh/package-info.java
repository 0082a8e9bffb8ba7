/** Triangles in flat arrays, and the primitive lists that they are built in. */
@NullMarked
package org.sightline.mesh;

import org.jspecify.annotations.NullMarked;
