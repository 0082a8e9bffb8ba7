/** The commands that need a window, and the ways to reach any command: keys, palette and F1 sheet. */
@NullMarked
package org.sightline.app.command;

import org.jspecify.annotations.NullMarked;
