package org.sightline.host.graph;

import javafx.scene.shape.Shape3D;
import org.sightline.math.Vec3;

/**
 * Where a ray meets a shape.
 *
 * @param point in the shape's own coordinates
 * @param normal outward, in the shape's own coordinates, of any length
 * @param triangle −1 where JavaFX picks without triangles
 */
public record ShapeHit(Shape3D shape, double distance, Vec3 point, Vec3 normal, int triangle) {}
