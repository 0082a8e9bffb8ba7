/** Turning image files into textures. */
@NullMarked
package org.sightline.io.image;

import org.jspecify.annotations.NullMarked;
