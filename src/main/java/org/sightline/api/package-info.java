/**
 * Picking, marquee selection, gizmos and undo for other programs. Start at {@link org.sightline.api.World}; only
 * {@link org.sightline.api.WorldView} needs JavaFX.
 */
@NullMarked
package org.sightline.api;

import org.jspecify.annotations.NullMarked;
