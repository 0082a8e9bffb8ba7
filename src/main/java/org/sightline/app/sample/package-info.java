/** The sample scenes, built from parametric shapes. */
@NullMarked
package org.sightline.app.sample;

import org.jspecify.annotations.NullMarked;
