/** The state that tools, viewports and panels share: an open document, its options, and a view's camera. */
@NullMarked
package org.sightline.workspace;

import org.jspecify.annotations.NullMarked;
