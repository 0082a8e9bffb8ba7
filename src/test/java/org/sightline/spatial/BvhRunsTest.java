package org.sightline.spatial;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.testing.Dice;

class BvhRunsTest {
    @ParameterizedTest
    @CsvSource({"0, 4", "1, 4", "5, 4", "100, 100", "101, 100", "5000, 4", "5000, 300"})
    void runsHoldTheLeafOrderWholeAndNoneIsEmptyOrTooLong(int count, int longest) {
        Dice dice = new Dice(count);
        double[] places = IntStream.range(0, 3 * count)
                .mapToDouble(i -> dice.between(0, 1))
                .toArray();
        Bvh bvh = new Bvh(count, (primitive, box) -> {
            for (int i = 0; i < 6; i++) {
                box[i] = (float) places[3 * primitive + i / 2];
            }
        });
        List<int[]> runs = bvh.runs(longest);
        assertArrayEquals(
                IntStream.range(0, count).map(bvh::primitiveAt).toArray(),
                runs.stream().flatMapToInt(Arrays::stream).toArray());
        assertTrue(runs.stream().allMatch(run -> run.length > 0 && run.length <= longest));
        assertTrue(runs.size() <= 1 + 4 * count / longest, runs.size() + " runs");
    }

    /** Boxes at ever greater distances are split off one at a time, which needs the most nodes. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 5, 7, 8, 97, 100, 1000, 40_000})
    void theMostLopsidedHierarchyHoldsEveryPrimitiveOnce(int count) {
        BoxSource boxes = (primitive, box) -> {
            float place = Math.scalb(1f, 2 * (primitive % 100) - 100);
            box[0] = place;
            box[1] = 1.5f * place;
            int row = primitive / 100;
            Arrays.fill(box, 2, 6, row * 1e-35f);
        };
        for (Bvh bvh : List.of(new Bvh(count, boxes), Bvh.ofTriangles(count, boxes), Bvh.ofObjects(count, boxes))) {
            assertArrayEquals(
                    IntStream.range(0, count).toArray(),
                    bvh.runs(4).stream().flatMapToInt(Arrays::stream).sorted().toArray());
        }
    }
}
