/** A mesh's connectivity: the welded vertices, edges and faces that people see and select. */
@NullMarked
package org.sightline.mesh.topology;

import org.jspecify.annotations.NullMarked;
