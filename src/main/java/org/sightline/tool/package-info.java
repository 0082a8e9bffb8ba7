/** The list of tools, and which is chosen. Each tool has a sub-package, and none needs a toolkit. */
@NullMarked
package org.sightline.tool;

import org.jspecify.annotations.NullMarked;
