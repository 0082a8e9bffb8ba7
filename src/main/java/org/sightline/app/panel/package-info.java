/** Internal. The panels beside the view: outliner, inspector, history and spaces. */
@NullMarked
package org.sightline.app.panel;

import org.jspecify.annotations.NullMarked;
