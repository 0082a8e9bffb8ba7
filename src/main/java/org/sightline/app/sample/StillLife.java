package org.sightline.app.sample;

import java.util.List;
import org.sightline.scene.ModelNode;
import org.sightline.shape.ShapeKind;

/** A few shapes on a round table: the scene that the editor starts with. */
final class StillLife {
    private static final double TABLE = 0.2;

    private StillLife() {}

    static List<ModelNode> build() {
        SampleBuilder kit = new SampleBuilder();
        return SampleBuilder.nodes(List.of(
                kit.shape("Table", 0x9AA5B8, ShapeKind.CYLINDER, 3.2, 3.2, TABLE, 2)
                        .at(0, TABLE / 2, 0)
                        .locked(),
                SampleBuilder.group(
                                "Sculpture",
                                kit.rod("Pedestal", 0xF3EFE7, 0.62, 1).at(0, 0.5, 0),
                                kit.shape("Knot", 0xFFC145, ShapeKind.KNOT, 0.56, 0.15)
                                        .at(0, 1.86, 0)
                                        .turned(0, 25, 90))
                        .at(-0.3, TABLE, -0.9),
                kit.box("Box", 0xF2705B, 1.1, 1.1, 1.1)
                        .at(-1.75, TABLE + 0.55, 0.75)
                        .turned(0, 12, 0),
                kit.shape("Sphere", 0x3CC4B2, ShapeKind.SPHERE, 0.6, 48).at(1.35, TABLE + 0.6, 0.85),
                kit.shape("Cone", 0x9D86F0, ShapeKind.CONE, 0.6, 1.7, 48).at(1.6, TABLE + 0.85, -1.2),
                kit.shape("Torus", 0xF48FB8, ShapeKind.TORUS, 0.48, 0.2).at(-0.05, TABLE + 0.2, 1.9),
                kit.shape("Spring", 0x62A8F5, ShapeKind.SPRING, 0.34, 0.06, 1.3, 6)
                        .at(-2, TABLE + 0.71, -1.1),
                kit.shape("Capsule", 0xA3D45F, ShapeKind.CAPSULE, 0.22, 0.6)
                        .at(2.45, TABLE + 0.22, 0.1)
                        .turned(90, -20, 0)));
    }
}
