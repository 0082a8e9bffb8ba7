/** Internal. The bounding volume hierarchy: build, refit, and traversal by ray and by region. */
@NullMarked
package org.sightline.spatial;

import org.jspecify.annotations.NullMarked;
