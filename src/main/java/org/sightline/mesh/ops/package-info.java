/** Operations on a mesh: moving its points, and those that make a new mesh, such as extrude and merge. */
@NullMarked
package org.sightline.mesh.ops;

import org.jspecify.annotations.NullMarked;
