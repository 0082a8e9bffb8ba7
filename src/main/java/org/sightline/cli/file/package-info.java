/** What commands read and write: models with their units, and lines of JSON. */
@NullMarked
package org.sightline.cli.file;

import org.jspecify.annotations.NullMarked;
