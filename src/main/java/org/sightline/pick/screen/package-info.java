/** Shapes in pixels: rectangles, lassos, and the polygons that clipping leaves. */
@NullMarked
package org.sightline.pick.screen;

import org.jspecify.annotations.NullMarked;
