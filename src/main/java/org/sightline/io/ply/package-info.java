/** Reads text and binary PLY, and writes binary PLY. */
@NullMarked
package org.sightline.io.ply;

import org.jspecify.annotations.NullMarked;
