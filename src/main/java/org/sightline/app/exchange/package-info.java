/** What imports and exports ask and propose: units, up axes and file names. */
@NullMarked
package org.sightline.app.exchange;

import org.jspecify.annotations.NullMarked;
