/** An immutable camera with every space between the world and a pixel, and the ways to move it. */
@NullMarked
package org.sightline.camera;

import org.jspecify.annotations.NullMarked;
