/** The panel and the commands for building with LDraw's bricks. */
@NullMarked
package org.sightline.app.bricks;

import org.jspecify.annotations.NullMarked;
