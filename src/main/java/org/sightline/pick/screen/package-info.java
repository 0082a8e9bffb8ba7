/** Shapes to query by: rectangles and lassos in pixels, the polygons that clipping leaves, and the section plane. */
@NullMarked
package org.sightline.pick.screen;

import org.jspecify.annotations.NullMarked;
