package org.sightline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.io.InFolder;
import org.sightline.math.Vec2;

class PointsFileTest extends InFolder {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y\n1.5,2\n3,4\n",
                "Clicks of 2024\n\n\"X (px)\";\"Y (px)\"\n1,5;2\n3;4\n",
                "# clicks\n1.5,2 # first\n// 9,9\n3,4,the door\n",
                "y,x\n2,1.5\ny,x\n4,3\n",
                "id,pixel_x,pixel_y\n7,1.5,2\nb,3,4\n",
                "```csv\n1.5,,2\n3,,4\n```\n",
                "x y\n1.5 2\n3  4\n"
            })
    void headersAndCommentsAreNotPixels(String text) throws IOException {
        assertEquals(List.of(new Vec2(1.5, 2), new Vec2(3, 4)), PointsFile.read(put("a.csv", text)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "64O,400|line 1",
                "x,y/1,2/a,b|line 3",
                "x,y/1,5,2,5|line 2",
                "NaN,NaN|line 1",
                "#REF!,2/3,4|line 1",
                "1,5;2/1.200;4|thousands",
                "only/words|line 1"
            })
    void aDamagedRowIsRefused(String rows, String place) {
        IOException fault =
                assertThrows(IOException.class, () -> PointsFile.read(put("a.csv", rows.replace('/', '\n'))));
        assertMentions(List.of(fault.getMessage()), place);
    }
}
