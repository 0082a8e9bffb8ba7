package org.sightline.view.material;

import org.sightline.scene.Rgba;

/**
 * Metalness and roughness in Phong's terms. With no surroundings to mirror, a metal keeps most of its diffuse light,
 * and is told by broad highlights in its own colour. A smoother surface has brighter and smaller highlights.
 */
record Reflectance(double metalness, double roughness) {
    /** A dielectric's specular power for each unit of its highlights' strength. */
    static final double POWER_PER_STRENGTH = 240;

    Reflectance {
        metalness = Math.max(0, Math.min(1, metalness));
        roughness = Math.max(0, Math.min(1, roughness));
    }

    /** At a texel of a metal-roughness map. */
    Reflectance times(int texel) {
        return new Reflectance(metalness * (texel & 255) / 255, roughness * (texel >> 8 & 255) / 255);
    }

    Rgba diffuse(Rgba base) {
        double share = 1 - metalness * (0.12 + 0.26 * (1 - roughness));
        return new Rgba(share * base.red(), share * base.green(), share * base.blue(), base.opacity());
    }

    Rgba specular(Rgba base) {
        double white = (1 - metalness) * dielectricStrength();
        double own = metalness * (0.2 + 0.8 * (1 - roughness));
        return new Rgba(
                Math.min(1, white + own * base.red()),
                Math.min(1, white + own * base.green()),
                Math.min(1, white + own * base.blue()),
                1);
    }

    double power() {
        return (1 - metalness) * POWER_PER_STRENGTH * dielectricStrength() + metalness * (3 + 20 * gloss());
    }

    private double dielectricStrength() {
        return PhongMaterials.SPECULAR + 0.7 * gloss();
    }

    private double gloss() {
        return (1 - roughness) * (1 - roughness);
    }
}
