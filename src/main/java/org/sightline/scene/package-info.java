/** The document: object tree, shared meshes, materials, selection and change events. */
@NullMarked
package org.sightline.scene;

import org.jspecify.annotations.NullMarked;
