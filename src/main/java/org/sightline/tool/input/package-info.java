/** What a tool is, and the controller that turns pointer input into hovers, clicks and drags for it. */
@NullMarked
package org.sightline.tool.input;

import org.jspecify.annotations.NullMarked;
