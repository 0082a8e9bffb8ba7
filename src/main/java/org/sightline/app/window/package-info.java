/** The frame around the view: bars, view panes, right-click menu, theme and remembered options. */
@NullMarked
package org.sightline.app.window;

import org.jspecify.annotations.NullMarked;
