/** Starts the editor and puts its window together. */
@NullMarked
package org.sightline.app;

import org.jspecify.annotations.NullMarked;
