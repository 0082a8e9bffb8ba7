/** Writes glTF and GLB, giving back what objects kept of the files they came from. */
@NullMarked
package org.sightline.io.gltf.write;

import org.jspecify.annotations.NullMarked;
