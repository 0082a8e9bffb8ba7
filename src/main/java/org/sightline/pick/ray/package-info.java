/** Ray casts: what is under a pixel, and whether a point is hidden. */
@NullMarked
package org.sightline.pick.ray;

import org.jspecify.annotations.NullMarked;
