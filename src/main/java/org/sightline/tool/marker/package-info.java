/** Shows cameras and lights, which have no triangles, and lets them be clicked. */
@NullMarked
package org.sightline.tool.marker;

import org.jspecify.annotations.NullMarked;
