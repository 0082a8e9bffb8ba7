/** Measuring between two snapped points. */
@NullMarked
package org.sightline.tool.measure;

import org.jspecify.annotations.NullMarked;
