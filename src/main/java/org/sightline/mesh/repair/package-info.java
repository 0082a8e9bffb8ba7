/** Mends what a check finds, and leaves the rest of a mesh as it is. */
@NullMarked
package org.sightline.mesh.repair;

import org.jspecify.annotations.NullMarked;
