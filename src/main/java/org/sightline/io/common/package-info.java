/** Internal. What the formats share: limits, faults, text, JSON, zips, images and safe writing. */
@NullMarked
package org.sightline.io.common;

import org.jspecify.annotations.NullMarked;
