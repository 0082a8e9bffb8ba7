/**
 * Every query on a scene behind one door, {@link org.sightline.pick.Queries}, and snapping, which combines them. {@code
 * docs/picking.md} says what each means.
 */
@NullMarked
package org.sightline.pick;

import org.jspecify.annotations.NullMarked;
