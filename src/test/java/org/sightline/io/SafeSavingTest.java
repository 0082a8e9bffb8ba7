package org.sightline.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.io.common.StagedFiles;
import org.sightline.scene.ModelNode;

@Timeout(60)
class SafeSavingTest extends InFolder {
    private static final Progress CANCEL_MIDWAY = fraction -> {
        if (fraction > 0.3) {
            throw new CancellationException();
        }
    };

    @Test
    void aProcessKilledDuringASaveLeavesTheOldFileWhole() throws Exception {
        Path file = save("work.sightline", Scenes.single("Old"));
        assertEquals("halfway", DoomedEditor.killOnceItSpeaks("save", file));
        assertTrue(Files.size(folder.resolve(filesInFolder().get(0))) > 100_000, "the save was under way");
        assertEquals("Old", first(file).name());

        put(".sightline-notes.tmp", "not ours");
        save("other.stl", Scenes.single("Other"));
        assertEquals(List.of(".sightline-notes.tmp", "other.stl", "work.sightline"), filesInFolder());
    }

    @Test
    void aSaveLeavesThoseOfLivingProcessesAlone() throws Exception {
        Process other = DoomedEditor.start("save", folder.resolve("theirs.sightline"));
        try (StagedFiles ours = new StagedFiles()) {
            assertEquals("halfway", other.inputReader().readLine());
            ours.add(folder.resolve("texture.png"), new byte[1]);
            List<String> expected = new ArrayList<>(filesInFolder());
            assertEquals(4, expected.size());
            expected.add("work.stl");
            save("work.stl", Scenes.single("New"));
            assertEquals(expected, filesInFolder());
        } finally {
            other.destroyForcibly().waitFor();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sightline", "glb", "obj", "stl", "ply"})
    void cancellingLeavesNothingBehind(String extension) throws Exception {
        List<ModelNode> soup = Scenes.soup(10_000);
        Path file = save("work." + extension, soup);
        byte[] before = Files.readAllBytes(file);
        List<String> files = filesInFolder();
        assertThrows(CancellationException.class, () -> ModelFiles.write(Scenes.soup(9_000), file, CANCEL_MIDWAY));
        assertArrayEquals(before, Files.readAllBytes(file));
        assertEquals(files, filesInFolder());
        assertThrows(CancellationException.class, () -> ModelFiles.read(file, ImportOptions.AS_IS, CANCEL_MIDWAY));

        List<Double> fractions = new ArrayList<>();
        ModelFiles.read(file, ImportOptions.AS_IS, fractions::add);
        assertEquals(fractions.stream().sorted().toList(), fractions);
        assertEquals(1, fractions.get(fractions.size() - 1));
    }

    @Test
    void aSceneThatCouldNotBeOpenedAgainIsNotSavedOverTheOldOne() throws Exception {
        Path file = save("work.sightline", Scenes.single("Old"));
        var failure = assertThrows(
                ModelFileException.class, () -> save("work.sightline", Scenes.chain(ModelNode.MAX_DEPTH + 1)));
        assertEquals(
                "Cannot write work.sightline: it goes beyond the limit of 1,000 levels of nesting.",
                failure.getMessage());
        assertEquals("Old", first(file).name());
        assertEquals(List.of("work.sightline"), filesInFolder());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void savingFollowsALinkAndKeepsPermissions() throws Exception {
        Path real = save("real.sightline", Scenes.single("Old"));
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.sightline"), real.getFileName());
        save("link.sightline", Scenes.single("New"));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("New", first(real).name());
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
    }

    @Test
    void runningOutOfMemoryIsAMessage() throws Exception {
        Path file = put("huge.obj", "v 0 0 0\n".repeat(2_000_000));
        assertMentions(
                List.of(DoomedEditor.killOnceItSpeaks("read", file)), "Cannot read huge.obj", "not enough memory");
    }
}
