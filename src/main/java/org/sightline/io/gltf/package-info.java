/** Internal. Reads glTF 2.0 and GLB, and writes GLB. */
@NullMarked
package org.sightline.io.gltf;

import org.jspecify.annotations.NullMarked;
