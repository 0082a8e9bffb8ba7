/** What tools draw on: lines, marks and labels over the scene, in pixels or in world space. */
@NullMarked
package org.sightline.tool.overlay;

import org.jspecify.annotations.NullMarked;
