/** Draws a document in a SubScene: camera, lights, grid, batching and culling. */
@NullMarked
package org.sightline.view.scene;

import org.jspecify.annotations.NullMarked;
