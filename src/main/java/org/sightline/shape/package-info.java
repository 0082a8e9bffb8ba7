/** FXyz3D's parametric meshes turned into ours. */
@NullMarked
package org.sightline.shape;

import org.jspecify.annotations.NullMarked;
