/** Internal. The window's building blocks: actions, buttons, fields, sheets and notices. */
@NullMarked
package org.sightline.app.ui;

import org.jspecify.annotations.NullMarked;
