package org.sightline.io.assimp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.io.ImportOptions;
import org.sightline.io.InFolder;
import org.sightline.io.ModelFiles;
import org.sightline.io.Scenes;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.scene.Attributes;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;

@Timeout(60)
class AssimpReaderTest extends InFolder {
    private static String text(String name) throws IOException {
        return new String(resource(name), StandardCharsets.UTF_8);
    }

    @Test
    void colladaKeepsNamesInstancesAndColoursInYUpMetres() throws Exception {
        List<ModelNode> roots = read(put("my post.DAE", resource("post.dae"))).roots();
        assertEquals(List.of("Post", "Sign"), Scenes.names(roots));
        Scenes.assertBounds(new Box3(new Vec3(0, 0, -3), new Vec3(1, 2, 0)), roots, 1e-6);
        Attributes post = roots.get(0).attributes();
        assertSame(post.mesh(), roots.get(0).children().get(0).attributes().mesh());
        assertEquals(Rgba.rgb(0xFF0000), post.material(0).color());
        assertArrayEquals(new int[] {0, 0}, post.mesh().polygons());
    }

    @Test
    void fbxPivotsAreFoldedIntoTheirObjectInYUpMetres() throws Exception {
        List<ModelNode> roots =
                read(put("board.fbx", "\uFEFF" + text("board.fbx"))).roots();
        assertEquals(List.of("Board"), Scenes.names(roots));
        Scenes.assertBounds(new Box3(new Vec3(1, 0, -3), new Vec3(2, 2, -3)), roots, 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"post.dae", "board.fbx"})
    void aCutOffFileIsRefused(String name) throws Exception {
        byte[] whole = resource(name);
        assertRefused(put(name, Arrays.copyOf(whole, whole.length - 18)), "cut off");
    }

    @Test
    void aMeshThatAssimpSkipsIsNotPassedOverInSilence() throws Exception {
        assertRefused(put("board.fbx", text("board.fbx").replace("0,1,2,-4", "0,1,2,-9")), "line 23", "out of range");
        assertMentions(
                read(put("post.dae", text("post.dae").replaceFirst("#board", "#gone")))
                        .warnings(),
                "gone");
    }

    @Test
    void aNodeThatContainsItselfHarmsOnlyTheChild() throws Exception {
        String text = text("post.dae").replace("</translate>", "</translate><instance_node url=\"#post\"/>");
        assertRefused(put("cycle.dae", text), "damaged");
    }

    @Test
    void cancellingEndsTheChildAndRemovesItsFolder() throws Exception {
        Path file = put("post.dae", resource("post.dae"));
        List<ProcessHandle> others = ProcessHandle.current().children().toList();
        List<ProcessHandle> children = new ArrayList<>();
        List<Path> scratch = new ArrayList<>();
        assertThrows(
                CancellationException.class,
                () -> ModelFiles.read(file, ImportOptions.AS_IS, fraction -> {
                    if (fraction > 0) {
                        ProcessHandle.current()
                                .children()
                                .filter(child -> !others.contains(child))
                                .forEach(children::add);
                        children.forEach(child -> Arrays.stream(
                                        child.info().arguments().orElse(new String[0]))
                                .filter(argument -> argument.contains("ExtractPath="))
                                .forEach(argument ->
                                        scratch.add(Path.of(argument.substring(argument.indexOf('=') + 1)))));
                        throw new CancellationException();
                    }
                }));
        assertEquals(
                List.of(false), children.stream().map(ProcessHandle::isAlive).toList());
        assertTrue(scratch.stream().noneMatch(Files::exists));
    }
}
