/** The hierarchy over a document's objects, which every query starts from, and how it follows edits. */
@NullMarked
package org.sightline.pick.index;

import org.jspecify.annotations.NullMarked;
