/** Edits that treat objects as solids, each of them one step that is worked out off the document's thread. */
@NullMarked
package org.sightline.edit.solid;

import org.jspecify.annotations.NullMarked;
