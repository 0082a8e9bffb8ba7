/** Reads binary and text STL, and writes binary STL. */
@NullMarked
package org.sightline.io.stl;

import org.jspecify.annotations.NullMarked;
