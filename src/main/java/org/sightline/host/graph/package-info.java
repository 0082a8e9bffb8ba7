/** Another program's scene graph and camera, mirrored in a document and picked by JavaFX's rules. */
@NullMarked
package org.sightline.host.graph;

import org.jspecify.annotations.NullMarked;
