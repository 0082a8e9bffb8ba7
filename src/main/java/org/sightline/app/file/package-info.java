/** What the window keeps on disk: opening and saving scenes, autosaves, settings and the error log. */
@NullMarked
package org.sightline.app.file;

import org.jspecify.annotations.NullMarked;
