/** The outliner: the scene's objects as a tree. */
@NullMarked
package org.sightline.app.panel.outliner;

import org.jspecify.annotations.NullMarked;
