/** What a camera sees: clipping, frustum culling, and fitting the near and far planes. */
@NullMarked
package org.sightline.pick.frustum;

import org.jspecify.annotations.NullMarked;
