/** Models as plain JavaFX nodes, and nodes as models, for reading and writing files. */
@NullMarked
package org.sightline.host.model;

import org.jspecify.annotations.NullMarked;
