/** The marks of a check in the view. */
@NullMarked
package org.sightline.tool.fault;

import org.jspecify.annotations.NullMarked;
