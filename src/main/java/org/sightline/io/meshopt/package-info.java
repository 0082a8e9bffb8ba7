/** Decodes glTF's meshopt-compressed buffer views, in a child process. */
@NullMarked
package org.sightline.io.meshopt;

import org.jspecify.annotations.NullMarked;
