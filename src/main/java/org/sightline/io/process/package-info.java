/** Runs native decoders in a child process, where a damaged file can crash or hang them without harm. */
@NullMarked
package org.sightline.io.process;

import org.jspecify.annotations.NullMarked;
