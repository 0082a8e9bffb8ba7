/** Listeners that can be removed, and values that tell theirs when they change. */
@NullMarked
package org.sightline.event;

import org.jspecify.annotations.NullMarked;
