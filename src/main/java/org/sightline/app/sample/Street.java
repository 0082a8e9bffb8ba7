package org.sightline.app.sample;

import java.util.ArrayList;
import java.util.List;
import org.sightline.app.sample.SampleBuilder.Piece;
import org.sightline.scene.ModelNode;
import org.sightline.shape.ShapeKind;

/** Two rows of houses at life size, to walk between. */
final class Street {
    private static final int[] WALLS = {0xE9A178, 0xF4DDB0, 0x9CC5C0, 0xD9827A, 0xB8C4E0, 0xF0C86E, 0xC9D6A3};
    private static final int[] DOORS = {0x35605A, 0x8C3B3B, 0x34507A};
    private static final int TRIM = 0xFAF6EE;
    private static final int IRON = 0x39414D;
    private static final int HOUSES = 8;
    private static final double FRONTAGE = 7;
    private static final double STOREY = 3;
    private static final double KERB = 0.15;

    private final SampleBuilder kit = new SampleBuilder();

    List<ModelNode> build() {
        List<Piece> houses = new ArrayList<>();
        List<Piece> trees = new ArrayList<>();
        List<Piece> lamps = new ArrayList<>();
        for (int i = 0; i < 2 * HOUSES; i++) {
            int side = i % 2 == 0 ? -1 : 1;
            int plot = i / 2;
            double z = (HOUSES / 2.0 - 0.5 - plot) * FRONTAGE;
            houses.add(house(i).at(7 * side, KERB, z).turned(0, -90.0 * side, 0));
            if ((plot + i) % 2 == 0) {
                trees.add(tree().at(4.6 * side, KERB, z - 3.5).turned(0, 70.0 * i, 0));
            } else {
                lamps.add(lamp().at(4.1 * side, KERB, z - 3.5));
            }
        }
        return SampleBuilder.nodes(List.of(
                ground().locked(),
                SampleBuilder.group("Houses", houses),
                SampleBuilder.group("Trees", trees),
                SampleBuilder.group("Lamps", lamps),
                car(0xE2574C).at(-2.3, 0.02, 19),
                car(0x4C8FE2).at(2.3, 0.02, 8).turned(0, 180, 0),
                car(0xF5C84B).at(-2.3, 0.02, -6),
                tower().at(0, 0, -33)));
    }

    private Piece ground() {
        List<Piece> parts = new ArrayList<>(List.of(
                kit.box("Road", 0x5A606B, 7.4, 0.2, 76).at(0, -0.08, 0),
                kit.box("Pavement", 0xC9C6BF, 12, KERB, 76).at(-9.7, KERB / 2, 0),
                kit.box("Pavement", 0xC9C6BF, 12, KERB, 76).at(9.7, KERB / 2, 0)));
        for (int i = 0; i < 14; i++) {
            parts.add(kit.box("Road marking", TRIM, 0.15, 0.02, 1.8).at(0, 0.03, 30 - 4.2 * i));
        }
        return SampleBuilder.group("Ground", parts);
    }

    /** Its front is on the plane z = 0, facing +Z. */
    private Piece house(int number) {
        int storeys = 2 + number * 7 % 5 % 3;
        double height = storeys * STOREY + 0.4;
        List<Piece> parts = new ArrayList<>(List.of(
                kit.box("Walls", WALLS[number * 3 % WALLS.length], FRONTAGE - 0.1, height, 7)
                        .at(0, height / 2, -3.5),
                kit.box("Cornice", TRIM, FRONTAGE, 0.3, 7.5).at(0, height + 0.15, -3.5),
                kit.shape("Roof", 0x9A5546, ShapeKind.CONE, 4.9, 2.4, 4)
                        .at(0, height + 1.5, -3.5)
                        .turned(0, 45, 0),
                kit.box("Door", DOORS[number % DOORS.length], 1.2, 2.3, 0.16).at(0, 1.15, 0),
                kit.box("Canopy", TRIM, 1.8, 0.12, 0.9).at(0, 2.5, 0.4)));
        for (int storey = 0; storey < storeys; storey++) {
            for (int bay = -1; bay <= 1; bay++) {
                if (storey > 0 || bay != 0) {
                    parts.add(SampleBuilder.group(
                                    "Window",
                                    kit.box("Frame", TRIM, 1.3, 1.7, 0.12),
                                    kit.box("Pane", 0x4F7396, 1.06, 1.46, 0.18))
                            .at(2.15 * bay, storey * STOREY + 1.7, 0));
                }
            }
        }
        return SampleBuilder.group("House", parts);
    }

    private Piece tree() {
        return SampleBuilder.group(
                "Tree",
                kit.rod("Trunk", 0x7A5A42, 0.14, 2.6).at(0, 1.3, 0),
                kit.shape("Crown", 0x6DB35E, ShapeKind.SPHERE, 1.2, 20).at(0, 3.4, 0),
                kit.shape("Bough", 0x8AC76B, ShapeKind.SPHERE, 0.8, 20).at(0.55, 4.2, 0.3));
    }

    private Piece lamp() {
        return SampleBuilder.group(
                "Lamp",
                kit.shape("Post", IRON, ShapeKind.CYLINDER, 0.09, 0.05, 3.6).at(0, 1.8, 0),
                kit.shape("Globe", 0xFFF1B8, ShapeKind.SPHERE, 0.24, 16).at(0, 3.8, 0),
                kit.shape("Hood", IRON, ShapeKind.CONE, 0.36, 0.24, 16).at(0, 4.08, 0));
    }

    private Piece car(int paint) {
        List<Piece> parts = new ArrayList<>(List.of(
                kit.box("Body", paint, 1.7, 0.6, 3.9).at(0, 0.6, 0),
                kit.box("Cabin", 0xBBD7EA, 1.5, 0.5, 2).at(0, 1.15, -0.25),
                kit.box("Top", paint, 1.56, 0.08, 2.1).at(0, 1.44, -0.25)));
        for (int side = -1; side <= 1; side += 2) {
            parts.add(kit.box("Headlight", 0xFFF1B8, 0.34, 0.16, 0.06).at(0.55 * side, 0.7, 1.95));
            for (int end = -1; end <= 1; end += 2) {
                parts.add(kit.rod("Wheel", 0x2B2F36, 0.34, 0.24)
                        .at(0.78 * side, 0.34, 1.25 * end)
                        .turned(0, 0, 90));
            }
        }
        return SampleBuilder.group("Car", parts);
    }

    private Piece tower() {
        return SampleBuilder.group(
                "Clock tower",
                kit.box("Tower", 0xE5CFA8, 5, 16, 5).at(0, 8, 0),
                kit.shape("Spire", 0x5FA393, ShapeKind.CONE, 4.1, 6, 4)
                        .at(0, 19, 0)
                        .turned(0, 45, 0),
                kit.box("Gate", DOORS[1], 2, 3.4, 0.2).at(0, 1.7, 2.5),
                kit.rod("Dial", TRIM, 1.5, 0.2).at(0, 13, 2.5).turned(90, 0, 0),
                kit.box("Minute hand", IRON, 0.14, 1.3, 0.1).at(0, 13.6, 2.65),
                kit.box("Hour hand", IRON, 0.9, 0.18, 0.1).at(0.4, 13, 2.65));
    }
}
