/** Turns a file's faces and nodes into meshes and trees, and trees into what exporters write. */
@NullMarked
package org.sightline.io.geometry;

import org.jspecify.annotations.NullMarked;
