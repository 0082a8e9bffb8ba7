/** The panels on the right, and two of them: the history and the spaces. */
@NullMarked
package org.sightline.app.panel;

import org.jspecify.annotations.NullMarked;
