/** The window's building blocks: buttons, menu items, fields, sheets and notices. */
@NullMarked
package org.sightline.app.ui;

import org.jspecify.annotations.NullMarked;
