/** Internal. Reads 3MF with its materials and production extensions. */
@NullMarked
package org.sightline.io.threemf;

import org.jspecify.annotations.NullMarked;
