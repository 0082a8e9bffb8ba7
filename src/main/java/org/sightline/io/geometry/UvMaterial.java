package org.sightline.io.geometry;

import org.sightline.scene.Material;

/** A material, and what must be done to texture coordinates for it to look right. */
public record UvMaterial(Material material, UvTransform uvTransform) {
    public UvMaterial(Material material) {
        this(material, UvTransform.NONE);
    }
}
