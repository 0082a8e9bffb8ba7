/** Our materials and textures as JavaFX's. */
@NullMarked
package org.sightline.view.material;

import org.jspecify.annotations.NullMarked;
