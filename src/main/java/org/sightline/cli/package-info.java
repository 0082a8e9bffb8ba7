/** The entry point and its commands, which {@code docs/command-line.md} describes. */
@NullMarked
package org.sightline.cli;

import org.jspecify.annotations.NullMarked;
