/** The list of commands, as menus. The editor and the embedded view both take their keys from it. */
@NullMarked
package org.sightline.command;

import org.jspecify.annotations.NullMarked;
