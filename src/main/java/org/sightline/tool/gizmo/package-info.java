/** The move, rotate and scale gizmos as 2D shapes. The same shapes are drawn and grabbed. */
@NullMarked
package org.sightline.tool.gizmo;

import org.jspecify.annotations.NullMarked;
