/** The bounding volume hierarchy (BVH): build, refit, and traversal by a ray or by any volume. */
@NullMarked
package org.sightline.spatial;

import org.jspecify.annotations.NullMarked;
