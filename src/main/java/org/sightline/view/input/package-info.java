/** JavaFX's mouse and key events, from any node, passed to a controller or to commands. */
@NullMarked
package org.sightline.view.input;

import org.jspecify.annotations.NullMarked;
