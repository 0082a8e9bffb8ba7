/** Finds what keeps a mesh from being a solid, and where. */
@NullMarked
package org.sightline.mesh.check;

import org.jspecify.annotations.NullMarked;
