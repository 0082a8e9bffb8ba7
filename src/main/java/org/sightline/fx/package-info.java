/**
 * Picking, marquee selection, gizmos and undo on a JavaFX program's own nodes. Start at {@link
 * org.sightline.fx.SceneTools}.
 */
@NullMarked
package org.sightline.fx;

import org.jspecify.annotations.NullMarked;
