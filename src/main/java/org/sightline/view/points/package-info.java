/** Draws points and lines, which JavaFX has no shapes for. */
@NullMarked
package org.sightline.view.points;

import org.jspecify.annotations.NullMarked;
