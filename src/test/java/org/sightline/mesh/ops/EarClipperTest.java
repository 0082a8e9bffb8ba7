package org.sightline.mesh.ops;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;

class EarClipperTest {

    private static Vec3[] outline(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Vec3(xy[2 * i], xy[2 * i + 1], 0))
                .toArray(Vec3[]::new);
    }

    /** Triangles that overlapped, stuck out or faced backwards would add up to more than the outline's area. */
    private static void assertKeepsArea(Vec3[] corners) {
        Vec3 expected = Vec3.ZERO;
        for (int i = 0; i < corners.length; i++) {
            expected = expected.plus(corners[i].cross(corners[(i + 1) % corners.length]));
        }
        int[] triangles = EarClipper.triangulate(corners, () -> {});
        assertEquals(3 * (corners.length - 2), triangles.length);
        double area = 0;
        for (int i = 0; i < triangles.length; i += 3) {
            Vec3 first = corners[triangles[i]];
            area += corners[triangles[i + 1]]
                    .minus(first)
                    .cross(corners[triangles[i + 2]].minus(first))
                    .length();
        }
        assertEquals(expected.length(), area, 1e-6 * area);
    }

    /** Bars of random heights above and below a line: many corners in line, and many repeated. */
    private static Vec3[] skyline(int bars, Random random) {
        List<Vec3> corners = new ArrayList<>();
        for (int side : new int[] {1, -1}) {
            for (int bar = 0; bar < bars; bar++) {
                int x = side > 0 ? bar : bars - bar;
                int y = side * (1 + random.nextInt(4));
                corners.addAll(List.of(new Vec3(x, y, 0), new Vec3(x + side, y, 0)));
            }
        }
        Collections.rotate(corners, random.nextInt(corners.size()));
        return corners.toArray(Vec3[]::new);
    }

    @Test
    void randomConcavePolygonsInAnyPlaneKeepTheirArea() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            Quat turn = new Quat(
                            random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                    .normalized();
            Vec3[] star = new Vec3[4 + random.nextInt(60)];
            Arrays.setAll(
                    star,
                    i -> turn.rotate(Quat.about(Vec3.Z, 2 * Math.PI * i / star.length)
                            .rotate(Vec3.X)
                            .times(0.1 + random.nextDouble())));
            assertKeepsArea(star);
            Vec3[] bars = skyline(1 + random.nextInt(12), random);
            assertKeepsArea(bars);
            assertKeepsArea(Arrays.stream(bars).map(turn::rotate).toArray(Vec3[]::new));
        }
    }

    @Test
    void aHoleJoinedByADoubledEdgeStaysOpen() {
        Vec3[] frame = outline(0, 0, 4, 0, 4, 4, 0, 4, 0, 0, 1, 1, 1, 3, 3, 3, 3, 1, 1, 1);
        for (int start = 0; start < frame.length; start++) {
            Collections.rotate(Arrays.asList(frame), 1);
            assertKeepsArea(frame);
        }
    }

    @Test
    void aBentPolygonIsCutAsItsOutlineLooks() {
        Vec3[] dart = {new Vec3(0, 0, 0.1), new Vec3(2, 1, -0.1), new Vec3(4, 0, 0.1), new Vec3(2, 3, 0)};
        int[] triangles = EarClipper.triangulate(dart, () -> {});
        assertEquals(2, Arrays.stream(triangles).filter(corner -> corner == 1).count());
    }

    @Test
    void aTangledPolygonStillUsesEveryCorner() {
        Vec3[] tangle = outline(new Random(2).doubles(400).toArray());
        assertEquals(
                200,
                Arrays.stream(EarClipper.triangulate(tangle, () -> {}))
                        .distinct()
                        .count());
    }

    @Test
    @Timeout(20)
    void aHugePolygonDoesNotTakeQuadraticTime() {
        assertKeepsArea(skyline(25_000, new Random(3)));
    }
}
