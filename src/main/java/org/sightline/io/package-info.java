/** Internal. Reads and writes model files, and keeps autosaves. Each format has a sub-package. */
@NullMarked
package org.sightline.io;

import org.jspecify.annotations.NullMarked;
