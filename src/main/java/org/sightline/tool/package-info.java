/** Internal. Pointer input turned into gestures, with no toolkit: selection, gizmos, drags and navigation. */
@NullMarked
package org.sightline.tool;

import org.jspecify.annotations.NullMarked;
