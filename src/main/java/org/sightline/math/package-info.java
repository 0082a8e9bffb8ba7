/** Double-precision vectors, rotations, matrices, rays and boxes, in OpenGL's conventions. */
@NullMarked
package org.sightline.math;

import org.jspecify.annotations.NullMarked;
