/** Reads FBX, COLLADA and Draco through Assimp, in a child process that may crash without harm. */
@NullMarked
package org.sightline.io.assimp;

import org.jspecify.annotations.NullMarked;
