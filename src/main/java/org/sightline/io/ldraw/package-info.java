/** Reads and writes LDraw models, and finds their parts in the library. */
@NullMarked
package org.sightline.io.ldraw;

import org.jspecify.annotations.NullMarked;
