/** Internal. The viewport: a SubScene that mirrors document and camera, its overlays and its event adapter. */
@NullMarked
package org.sightline.view;

import org.jspecify.annotations.NullMarked;
