/**
 * Reads and writes 3MF with its materials and production extensions. Through Assimp, our limits on zips, units and multi-part
 * packages would not apply.
 */
@NullMarked
package org.sightline.io.threemf;

import org.jspecify.annotations.NullMarked;
