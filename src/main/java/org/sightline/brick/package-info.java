/**
 * What an LDraw model is beyond its meshes: parts, colours, submodels and building steps, as views of the source data
 * that objects carry.
 */
@NullMarked
package org.sightline.brick;

import org.jspecify.annotations.NullMarked;
