/**
 * Moving, rotating and scaling the selection. In a drag a {@code Solver} turns the cursor into a {@code Motion}, and a
 * {@code DragTarget} turns that into an edit. Both work from the state at the press, so errors never add up.
 */
@NullMarked
package org.sightline.tool.transform;

import org.jspecify.annotations.NullMarked;
