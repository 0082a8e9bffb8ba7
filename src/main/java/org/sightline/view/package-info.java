/** The viewport, which lays input and overlays over the drawing of a document, and pictures of a scene. */
@NullMarked
package org.sightline.view;

import org.jspecify.annotations.NullMarked;
