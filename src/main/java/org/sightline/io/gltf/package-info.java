/**
 * Reads glTF 2.0 and GLB, and writes GLB. It is ours, on Jackson's parser, because JglTF holds transforms as floats,
 * and loads URIs and buffers before limits can be checked.
 */
@NullMarked
package org.sightline.io.gltf;

import org.jspecify.annotations.NullMarked;
