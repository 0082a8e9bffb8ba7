/**
 * Reads and writes Wavefront OBJ with its MTL materials. Like STL and PLY it is ours because the libraries fan concave
 * faces, misread UTF-16 or return a cut-off file as if whole.
 */
@NullMarked
package org.sightline.io.obj;

import org.jspecify.annotations.NullMarked;
