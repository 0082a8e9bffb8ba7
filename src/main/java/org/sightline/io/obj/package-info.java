/** Internal. Reads and writes Wavefront OBJ with its MTL materials. */
@NullMarked
package org.sightline.io.obj;

import org.jspecify.annotations.NullMarked;
