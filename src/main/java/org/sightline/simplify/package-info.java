/** Meshes with fewer triangles, by meshoptimizer. */
@NullMarked
package org.sightline.simplify;

import org.jspecify.annotations.NullMarked;
