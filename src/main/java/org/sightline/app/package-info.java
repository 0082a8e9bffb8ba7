/** Internal. The editor's window: its menus, bars, views and keys. */
@NullMarked
package org.sightline.app;

import org.jspecify.annotations.NullMarked;
