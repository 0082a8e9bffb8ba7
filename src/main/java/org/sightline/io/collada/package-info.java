/** Rewrites the parts of a COLLADA document that Assimp misreads into forms that it reads right. */
@NullMarked
package org.sightline.io.collada;

import org.jspecify.annotations.NullMarked;
