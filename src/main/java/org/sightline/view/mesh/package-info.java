/** Our meshes as JavaFX's, in chunks and in the vertex format that it takes fastest. */
@NullMarked
package org.sightline.view.mesh;

import org.jspecify.annotations.NullMarked;
