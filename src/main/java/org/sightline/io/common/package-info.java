/** What all formats share: progress, limits, faults, zips, linked files and safe writing. */
@NullMarked
package org.sightline.io.common;

import org.jspecify.annotations.NullMarked;
