/** Reads what Assimp drops or misreads of an FBX: its version, bind matrices, morph weights and texture wrapping. */
@NullMarked
package org.sightline.io.fbx;

import org.jspecify.annotations.NullMarked;
