/** What lies in a rectangle or a lasso, and the vertex or edge near the cursor. */
@NullMarked
package org.sightline.pick.region;

import org.jspecify.annotations.NullMarked;
