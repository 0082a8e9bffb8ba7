/** The Check panel, and the commands that repair and simplify. */
@NullMarked
package org.sightline.app.panel.check;

import org.jspecify.annotations.NullMarked;
