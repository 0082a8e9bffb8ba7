/** Reads and writes the editor's own format, which docs/formats.md specifies. */
@NullMarked
package org.sightline.io.sightline;

import org.jspecify.annotations.NullMarked;
