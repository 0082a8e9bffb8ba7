/** The list of file formats, reading and writing by it, and autosaves. Each format has a sub-package. */
@NullMarked
package org.sightline.io;

import org.jspecify.annotations.NullMarked;
