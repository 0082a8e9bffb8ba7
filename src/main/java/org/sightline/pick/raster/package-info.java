/** A software depth and id buffer, for visible selection, outlines and occlusion culling. */
@NullMarked
package org.sightline.pick.raster;

import org.jspecify.annotations.NullMarked;
