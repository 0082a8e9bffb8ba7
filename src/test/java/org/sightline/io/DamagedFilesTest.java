package org.sightline.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.io.common.FormatException;

/** Whatever is done to a file, our parsers either read it or name a fault that they foresaw. */
@Timeout(30)
class DamagedFilesTest extends InFolder {
    private static final int MUTATIONS = 400;
    private static final List<String> WILD = List.of(
            "-1", "0", "1", "3", "2147483647", "99999999999", "1e999", "1e300", "NaN", "0.5", "null", "[]", "\"\"", "");

    private byte[] written(String extension) throws Exception {
        return Files.readAllBytes(save("sound." + extension, Scenes.everythingInVersion1()));
    }

    /** Null if the file is refused. */
    private LoadedModel attempt(String extension, byte[] content) throws IOException {
        try {
            return read(put("damaged." + extension, content));
        } catch (ModelFileException e) {
            if (!(e.getCause() instanceof FormatException)) {
                throw new AssertionError(e.getMessage(), e);
            }
            assertEquals(1, e.getMessage().lines().count(), e.getMessage());
            return null;
        }
    }

    private void assertSurvives(String extension, Callable<byte[]> mutants) throws Exception {
        int refused = 0;
        for (int i = 0; i < MUTATIONS; i++) {
            refused += attempt(extension, mutants.call()) == null ? 1 : 0;
        }
        assertTrue(refused > MUTATIONS / 100, "only " + refused + " were refused");
    }

    private static byte[] scramble(byte[] sound, Random random) {
        byte[] bytes = sound.clone();
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? (byte) random.nextInt() : sound[random.nextInt(sound.length)];
        }
        return bytes;
    }

    private static String replaceANumber(String text, Random random) {
        var numbers =
                Pattern.compile("-?\\d+(\\.\\d+)?").matcher(text).results().toList();
        var number = numbers.get(random.nextInt(numbers.size()));
        return text.substring(0, number.start()) + WILD.get(random.nextInt(WILD.size())) + text.substring(number.end());
    }

    @ParameterizedTest
    @ValueSource(strings = {"sightline", "glb", "stl", "ply"})
    void aBinaryFileCutAnywhereIsRefused(String extension) throws Exception {
        byte[] sound = written(extension);
        for (int length = 0; length < sound.length; length += 1 + length / 200) {
            assertNull(attempt(extension, Arrays.copyOf(sound, length)), "cut at " + length);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"stl", "ply", "gltf"})
    void aTextFileCutAnywhereIsRefusedOrWhole(String extension) throws Exception {
        byte[] sound = Samples.text(extension).getBytes(StandardCharsets.UTF_8);
        String whole = Scenes.describe(attempt(extension, sound).roots());
        for (int length = 0; length < sound.length; length++) {
            LoadedModel cut = attempt(extension, Arrays.copyOf(sound, length));
            assertTrue(cut == null || whole.equals(Scenes.describe(cut.roots())), "cut at " + length);
        }
    }

    /** OBJ has no counts and no closing word, so a cut between whole corners or lines cannot be seen. */
    @Test
    void anObjCutInsideAStatementIsRefused() throws Exception {
        for (String end :
                List.of("v 3.0 3", "vt 0 0\n", "vn 0", "f 1/1/1 2/2", "f 1/1/1 2/2/1 3/1/1 4/", "f 1//1 2//1 6")) {
            assertRefused(
                    put("cut.obj", Samples.OBJ.substring(0, Samples.OBJ.indexOf(end) + end.length())),
                    "line ",
                    "cut off");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sightline", "glb", "obj", "stl", "ply"})
    void scrambledBytes(String extension) throws Exception {
        byte[] sound = written(extension);
        Random random = new Random(1);
        assertSurvives(extension, () -> scramble(sound, random));
    }

    @ParameterizedTest
    @ValueSource(strings = {"obj", "stl", "ply", "gltf"})
    void scrambledTextAndWildNumbers(String extension) throws Exception {
        String sound = Samples.text(extension);
        Random random = new Random(2);
        assertSurvives(extension, () -> scramble(sound.getBytes(StandardCharsets.UTF_8), random));
        assertSurvives(extension, () -> replaceANumber(sound, random).getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void damageInsideSoundZips() throws Exception {
        Random random = new Random(3);
        List<Object> scene = new ArrayList<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(written("sightline")))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                scene.addAll(List.of(entry.getName(), in.readAllBytes()));
            }
        }
        String json = new String((byte[]) scene.get(1), StandardCharsets.UTF_8);
        assertSurvives("sightline", () -> {
            scene.set(1, replaceANumber(json, random));
            return zip(scene.toArray());
        });
        assertSurvives("3mf", () -> zip("3D/3dmodel.model", replaceANumber(Samples.THREE_MF, random)));
        assertSurvives(
                "3mf",
                () -> zip("3D/3dmodel.model", scramble(Samples.THREE_MF.getBytes(StandardCharsets.UTF_8), random)));
    }

    @Test
    void aZipThatSwellsIsRefusedUnread() throws Exception {
        byte[] swollen = new byte[64 << 20];
        assertRefused(put("a.sightline", zip("scene.json", swollen)), "scene.json", "swells");
        assertRefused(put("a.3mf", zip("3D/3dmodel.model", swollen)), "3dmodel.model", "swells");
    }

    @Test
    void whatIsNotAModelIsNamedAsSuch() throws Exception {
        assertRefused(folder.resolve("missing.obj"), "no such file");
        assertRefused(put("empty.stl", ""), "empty");
        assertRefused(Files.createDirectory(folder.resolve("folder.glb")), "folder");
        assertRefused(put("a.txt", "words"), "extension", ".obj");
        for (String extension : List.of("obj", "stl", "ply", "gltf")) {
            assertRefused(put("page." + extension, "<html>Not found</html>\n"), "line 1");
        }
    }
}
