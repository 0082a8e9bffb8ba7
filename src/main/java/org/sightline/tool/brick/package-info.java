/** Placing and turning bricks on the stud grid, and walking through their building steps. */
@NullMarked
package org.sightline.tool.brick;

import org.jspecify.annotations.NullMarked;
