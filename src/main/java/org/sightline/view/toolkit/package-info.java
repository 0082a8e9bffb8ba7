/** Starting JavaFX's 3D, asking it for frames, and our values as its own. */
@NullMarked
package org.sightline.view.toolkit;

import org.jspecify.annotations.NullMarked;
