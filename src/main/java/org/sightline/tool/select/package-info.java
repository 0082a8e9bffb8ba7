/** Selecting by click, marquee and lasso. */
@NullMarked
package org.sightline.tool.select;

import org.jspecify.annotations.NullMarked;
