/** The drags that move the camera under any tool: orbit, pan, look and walk. */
@NullMarked
package org.sightline.tool.navigate;

import org.jspecify.annotations.NullMarked;
