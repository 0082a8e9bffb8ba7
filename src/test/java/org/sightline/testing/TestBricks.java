package org.sightline.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.sightline.brick.StudGrid;
import org.sightline.math.Vec3;
import org.sightline.scene.SceneObject;

/** A parts library of a few boxes with studs, and lines to use them with. */
public final class TestBricks {
    public static final String UPRIGHT = "1 0 0 0 1 0 0 0 1";

    private TestBricks() {}

    /** A line of type 1, at a place given as "x y z". */
    public static String use(Object color, String place, String name) {
        return "1 " + color + " " + place + " " + UPRIGHT + " " + name + "\n";
    }

    /** By their paths in the library. */
    public static Map<String, String> files() {
        return Map.of(
                "LDConfig.ldr",
                """
                0 !COLOUR Black CODE 0 VALUE #101010 EDGE #808080
                0 !COLOUR Blue CODE 1 VALUE #0000FF EDGE #000040
                0 !COLOUR Red CODE 4 VALUE #FF0000 EDGE #400000
                0 !COLOUR Main_Colour CODE 16 VALUE #7F7F7F EDGE #333333
                0 !COLOUR Trans_Clear CODE 47 VALUE #FCFCFC EDGE 1 ALPHA 128 MATERIAL GLITTER VALUE #00FF00 ALPHA 10
                """,
                // From −1 to 1, with lines round its top.
                "p/box.dat",
                """
                0 Box
                0 BFC CERTIFY CCW
                4 16 -1 -1 -1 1 -1 -1 1 -1 1 -1 -1 1
                4 16 -1 1 -1 -1 1 1 1 1 1 1 1 -1
                4 16 -1 -1 -1 -1 1 -1 1 1 -1 1 -1 -1
                4 16 -1 -1 1 1 -1 1 1 1 1 -1 1 1
                0 BFC CW
                4 16 -1 -1 -1 -1 1 -1 -1 1 1 -1 -1 1
                4 16 1 -1 -1 1 -1 1 1 1 1 1 1 -1
                2 24 -1 -1 -1 1 -1 -1
                2 24 1 -1 -1 1 -1 1
                2 24 1 -1 1 -1 -1 1
                2 24 -1 -1 1 -1 -1 -1
                """,
                "parts/s/Stud.DAT",
                "0 ~Stud\n0 BFC CERTIFY CCW\n1 16 0 -2 0 6 0 0 0 2 0 0 0 6 box.dat\n",
                "parts/3001.dat",
                brick("Brick  2 x  4", 4, 2, 24),
                "parts/3004.dat",
                brick("Brick  1 x  2", 2, 1, 24),
                "parts/3024.dat",
                brick("Plate  1 x  1", 1, 1, 8),
                "parts/3036.dat",
                brick("Plate  6 x  8", 8, 6, 8),
                "parts/3024p.dat",
                "0 Plate  1 x 12 with Blue Pattern\n0 !CATEGORY Printed\n0 !KEYWORDS sea\n0 BFC CERTIFY CCW\n"
                        + use(16, "0 0 0", "3024.dat") + "3 1 0 -5 0 4 -5 0 0 -5 4\n",
                "parts/old.dat",
                "0 ~Moved to 3024\n0 BFC CERTIFY CCW\n" + use(16, "0 0 0", "3024.dat"));
    }

    /** Writes the library into a folder. */
    public static Path library(Path folder) throws IOException {
        for (Map.Entry<String, String> file : files().entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.getValue());
        }
        return folder;
    }

    /** An object's origin in the world, as LDraw gives it. */
    public static List<Long> placeOf(SceneObject object) {
        Vec3 at = object.worldFromModel().column(3).times(1 / StudGrid.UNIT);
        return List.of(Math.round(at.x()), Math.round(-at.y()), Math.round(-at.z()));
    }

    private static String brick(String description, int length, int width, int height) {
        StringBuilder text = new StringBuilder("0 " + description + "\n0 BFC CERTIFY CCW\n");
        text.append("1 16 0 " + height / 2 + " 0 " + 10 * length + " 0 0 0 " + height / 2 + " 0 0 0 " + 10 * width
                + " box.dat\n");
        for (int stud = 0; stud < length * width; stud++) {
            text.append(use(
                    16,
                    (20 * (stud % length) + 10 - 10 * length) + " 0 " + (20 * (stud / length) + 10 - 10 * width),
                    "s\\stud.dat"));
        }
        return text.toString();
    }
}
