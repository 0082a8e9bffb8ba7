/** Undoable edits and their history: the only code that changes an open document. */
@NullMarked
package org.sightline.edit;

import org.jspecify.annotations.NullMarked;
