package org.sightline.io.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.io.InFolder;
import org.sightline.io.LoadedModel;
import org.sightline.io.Samples;
import org.sightline.io.Scenes;

/** Comments and stray words change nothing in a model, and are not mistaken for damage, nor damage for them. */
class NoiseTest extends InFolder {
    private List<String> warningsOfSameScene(String extension, String place, String noisy) throws Exception {
        String clean = Samples.text(extension);
        String expected = Scenes.describe(read(put("a." + extension, clean)).roots());
        LoadedModel loaded = read(put("a." + extension, clean.replace(place, noisy)));
        assertEquals(expected, Scenes.describe(loaded.roots()));
        return loaded.warnings();
    }

    @ParameterizedTest
    @ValueSource(strings = {"obj", "stl", "ply"})
    void commentsInTheBody(String extension) throws Exception {
        for (String comment : List.of(" # see C:\\models\\\n", " // 1 2 3\n", "\n; vertex 1 2 3\n", "\n% 4\n")) {
            assertEquals(List.of(), warningsOfSameScene(extension, " 0 0\n", " 0 0" + comment));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"obj", "stl", "ply"})
    void noBreakSpaces(String extension) throws Exception {
        assertEquals(List.of(), warningsOfSameScene(extension, " ", "\u00A0"));
    }

    @Test
    void strayWordsAreNamedInAWarning() throws Exception {
        assertMentions(warningsOfSameScene("obj", "6//1\n", "6//1 the roof\n"), "\"the\" at line 13");
        assertMentions(
                warningsOfSameScene("stl", " endfacet\n", " endfacet\nMade by Tool 2.1\n"), "\"Made\" at line 9");
        assertMentions(warningsOfSameScene("stl", "vertex 1.5", "oops vertex 1.5"), "\"oops\" at line 5");
        assertMentions(warningsOfSameScene("ply", "4 0 1", "comment 1 face\nthe faces\n4 0 1"), "\"the\" at line 19");
    }

    @Test
    void damageIsStillRefused() throws Exception {
        assertRefused(put("a.obj", Samples.OBJ.replace("4/2/1", "oops")), "line 12", "oops");
        assertRefused(put("a.stl", Samples.STL.replace("vertex 1.5", "vertx 1.5")), "line 5", "vertx");
        assertRefused(put("a.stl", Samples.STL.replace("vertex 1.5", "vertex 1 500")), "line 5", "number too many");
        assertRefused(put("a.ply", Samples.PLY.replace("1.5 0 0 0", "x 0 0 0")), "line 15", "\"x\"");
        assertRefused(put("a.ply", Samples.PLY.replace("4 0 1 2 3", "lost")), "row is missing", "\"lost\" at line 18");
    }

    @Test
    void aTerminalsColorCodesAreSkipped() throws Exception {
        String colored = Samples.PLY.replaceAll("(?m)^(\\S+)", "\033[1;32m$1\033[0m");
        assertArrayEquals(
                first(put("a.ply", Samples.PLY)).mesh().positions(),
                first(put("b.ply", colored)).mesh().positions());
    }
}
