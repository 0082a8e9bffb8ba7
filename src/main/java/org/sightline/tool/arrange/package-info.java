/** Laying objects out by commands and numbers: sizes, nudges, alignment, mirrors, arrays and origins. */
@NullMarked
package org.sightline.tool.arrange;

import org.jspecify.annotations.NullMarked;
