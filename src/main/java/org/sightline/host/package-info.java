/** Lays the editor's tools over another program's SubScene, and writes their drags back to its nodes and its camera. */
@NullMarked
package org.sightline.host;

import org.jspecify.annotations.NullMarked;
