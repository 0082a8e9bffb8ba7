/** The inspector: a section for each group of the selection's numbers. */
@NullMarked
package org.sightline.app.panel.inspector;

import org.jspecify.annotations.NullMarked;
