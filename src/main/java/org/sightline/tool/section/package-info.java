/** The plane that cuts the view open, and its gizmo. */
@NullMarked
package org.sightline.tool.section;

import org.jspecify.annotations.NullMarked;
