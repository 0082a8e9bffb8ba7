package org.sightline.app.sample;

import java.util.ArrayList;
import java.util.List;
import org.sightline.app.sample.SampleBuilder.Piece;
import org.sightline.scene.ModelNode;
import org.sightline.shape.ShapeKind;

/** An arm at a conveyor. Each joint is a group inside the last, so turning one swings all that follows it. */
final class RobotArm {
    private static final int PAINT = 0xFF9F3D;
    private static final int DARK = 0x465060;
    private static final int STEEL = 0xD5DBE4;
    private static final int[] PARCELS = {0x62A8F5, 0xF2705B, 0x3CC4B2};

    private final SampleBuilder kit = new SampleBuilder();

    List<ModelNode> build() {
        return SampleBuilder.nodes(List.of(
                kit.box("Floor", 0x8D99AD, 7, 0.1, 5.4).at(0.4, 0.05, 0).locked(),
                robot().at(-1.2, 0.1, 0),
                conveyor().at(1.85, 0.1, 0),
                kit.box("Screen", 0xA9DDF5, 3.6, 1.8, 0.05).seeThrough(0.35).at(-1, 1, -2.3)));
    }

    private Piece robot() {
        Piece wrist = SampleBuilder.group(
                "Wrist",
                kit.shape("Ball", DARK, ShapeKind.SPHERE, 0.22),
                kit.rod("Spindle", STEEL, 0.1, 0.35).at(0, 0.3, 0),
                kit.box("Palm", DARK, 0.24, 0.1, 0.74).at(0, 0.5, 0),
                kit.box("Finger", STEEL, 0.16, 0.42, 0.06).at(0, 0.75, 0.3),
                kit.box("Finger", STEEL, 0.16, 0.42, 0.06).at(0, 0.75, -0.3));
        Piece elbow = limb("Elbow", 0.19, 1.9, wrist.turned(0, 0, -80));
        Piece shoulder = limb("Shoulder", 0.25, 2.1, elbow.turned(0, 0, -68));
        List<Piece> parts = new ArrayList<>(List.of(
                kit.rod("Base", DARK, 0.85, 0.2).at(0, 0.1, 0),
                SampleBuilder.group(
                                "Turret",
                                kit.shape("Housing", PAINT, ShapeKind.CYLINDER, 0.6, 0.42, 0.6, 1)
                                        .at(0, 0.3, 0),
                                shoulder.at(0, 0.8, 0).turned(0, 0, -32))
                        .at(0, 0.2, 0)));
        for (int i = 0; i < 8; i++) {
            parts.add(kit.rod("Bolt", STEEL, 0.05, 0.08)
                    .at(0.73 * Math.cos(i * Math.PI / 4), 0.24, 0.73 * Math.sin(i * Math.PI / 4)));
        }
        return SampleBuilder.group("Robot", parts);
    }

    private Piece limb(String name, double radius, double length, Piece next) {
        return SampleBuilder.group(
                name,
                kit.rod(name + " joint", DARK, 1.5 * radius, 3 * radius).turned(90, 0, 0),
                kit.rod(name + " pin", STEEL, 0.6 * radius, 3.3 * radius).turned(90, 0, 0),
                kit.shape(name + " link", PAINT, ShapeKind.CAPSULE, radius, length - 2 * radius)
                        .at(0, length / 2, 0),
                next.at(0, length, 0));
    }

    private Piece conveyor() {
        List<Piece> parts = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
            parts.add(kit.box("Rail", DARK, 0.08, 0.2, 4.8).at(0.55 * side, 0.6, 0));
            for (int end = -1; end <= 1; end += 2) {
                parts.add(kit.box("Leg", DARK, 0.08, 0.5, 0.12).at(0.55 * side, 0.25, 2.1 * end));
            }
        }
        for (int i = 0; i < 16; i++) {
            parts.add(kit.rod("Roller", STEEL, 0.1, 1.02)
                    .at(0, 0.62, 0.3 * i - 2.25)
                    .turned(0, 0, 90));
        }
        for (int i = 0; i < PARCELS.length; i++) {
            parts.add(kit.box("Parcel", PARCELS[i], 0.5, 0.5, 0.5)
                    .at(0, 0.97, 1.5 * (i - 1))
                    .turned(0, 14.0 * (i - 1), 0));
        }
        return SampleBuilder.group("Conveyor", parts);
    }
}
