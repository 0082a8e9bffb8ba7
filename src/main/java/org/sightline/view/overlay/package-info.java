/** Selection outlines, the marquee, gizmos and the view cube, over any SubScene. */
@NullMarked
package org.sightline.view.overlay;

import org.jspecify.annotations.NullMarked;
