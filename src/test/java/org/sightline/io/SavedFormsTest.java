package org.sightline.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.scene.ModelNode;

/** Text files as they are really saved give the same scene as clean ones. */
class SavedFormsTest extends InFolder {
    private void assertSameScene(String extension, byte[] variant) throws Exception {
        String expected = Scenes.describe(
                read(put("a." + extension, Samples.text(extension))).roots());
        assertEquals(
                expected, Scenes.describe(read(put("a." + extension, variant)).roots()));
    }

    private void assertSameScene(String extension, UnaryOperator<String> change) throws Exception {
        assertSameScene(extension, change.apply(Samples.text(extension)).getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"obj", "stl", "ply", "gltf"})
    void encodings(String extension) throws Exception {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
            assertSameScene(extension, ("\uFEFF" + Samples.text(extension)).getBytes(Charset.forName(charset)));
        }
        for (String charset : List.of("ISO-8859-1", "UTF-16LE", "UTF-16BE")) {
            assertSameScene(extension, Samples.text(extension).getBytes(Charset.forName(charset)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"obj", "stl", "ply", "gltf"})
    void lineEndsAndBlanks(String extension) throws Exception {
        for (String end : List.of("\r\n", "\r", " \t\n\n")) {
            assertSameScene(extension, text -> text.replace("\n", end));
        }
        assertSameScene(extension, text -> text.replace(" ", "\t "));
        assertSameScene(extension, String::strip);
    }

    @ParameterizedTest
    @ValueSource(strings = {"obj", "stl", "ply"})
    void spellingsOfNumbersAndKeywords(String extension) throws Exception {
        assertSameScene(
                extension,
                text -> text.replace("0.8", ".8").replace("1000.0", "1E+03").replace("1.5", "+15e-1"));
        assertSameScene(extension, text -> text.replace('.', ','));
        assertSameScene(extension, text -> text.toUpperCase(Locale.ROOT).replace("W\u00dcRFEL", "W\u00fcrfel"));
    }

    @Test
    void continuedLinesNegativeIndicesAndComments() throws Exception {
        assertSameScene("obj", text -> text.replace("3/1/1 ", "3/1/1 \\\r\n"));
        assertSameScene("obj", text -> text.replace("1//1 2//1 6//1", "-6//-1 -5//-1 -1//-1 # the roof"));
        assertSameScene("obj", text -> "# from C:\\models\\\n" + text.substring(text.indexOf("o W")));
    }

    @Test
    void commasThatMightMeanSomethingElseAreNamed() throws Exception {
        assertRefused(put("a.obj", Samples.OBJ.replace("1000.0", "1,000")), "line 8", "comma");
        assertRefused(put("a.obj", Samples.OBJ.replace("1000.0", "1,000.5")), "line 8", "comma");
        assertRefused(put("a.obj", Samples.OBJ.replace("v 0 0 0", "v 0,0,0")), "line 3", "comma");
    }

    @Test
    void upAxisAndUnitApplyOnlyWhereTheFormatHasNone() throws Exception {
        ImportOptions options = new ImportOptions(true, 0.001);
        List<ModelNode> obj = ModelFiles.read(put("a.obj", Samples.OBJ), options, Progress.NONE)
                .roots();
        Scenes.assertBounds(new Box3(new Vec3(0, 0, -0.003), new Vec3(0.003, 1, 0)), obj, 1e-12);
        Path gltf = put("a.gltf", Samples.GLTF);
        assertEquals(
                Scenes.bounds(read(gltf).roots()),
                Scenes.bounds(ModelFiles.read(gltf, options, Progress.NONE).roots()));
    }
}
