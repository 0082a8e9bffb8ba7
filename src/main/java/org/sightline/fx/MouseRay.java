package org.sightline.fx;

import javafx.geometry.Point3D;

/**
 * The ray through a pixel, in a SubScene's 3D coordinates.
 *
 * @param origin the eye or, with a parallel camera, the pixel's own point in the eye's plane
 * @param direction of length 1
 */
public record MouseRay(Point3D origin, Point3D direction) {
    /**
     * {@return the point at a distance from the origin}
     *
     * @param distance in the scene's units
     */
    public Point3D at(double distance) {
        return origin.add(direction.multiply(distance));
    }
}
