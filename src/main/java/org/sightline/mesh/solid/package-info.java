/** Booleans and plane cuts of closed meshes, from the exact pieces to a clean mesh of floats. */
@NullMarked
package org.sightline.mesh.solid;

import org.jspecify.annotations.NullMarked;
