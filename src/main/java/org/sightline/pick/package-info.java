/** Internal. Click, marquee and lasso queries, the depth and id raster, and snapping targets. */
@NullMarked
package org.sightline.pick;

import org.jspecify.annotations.NullMarked;
