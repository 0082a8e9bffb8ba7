package org.sightline.io.sightline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sightline.io.InFolder;
import org.sightline.io.LoadedModel;
import org.sightline.io.Scenes;
import org.sightline.mesh.Mesh;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;

class SightlineFormatTest extends InFolder {
    private Path scene(String members) throws IOException {
        return put("a.sightline", zip("scene.json", "{\"format\": \"sightline\", " + members + "}"));
    }

    @Test
    void keepsEveryBit() throws Exception {
        List<ModelNode> scene = Scenes.everythingInVersion1();
        assertEquals(
                Scenes.describe(scene),
                Scenes.describe(read(save("a.sightline", scene)).roots()));
    }

    @Test
    void aFileOfVersion1OpensWhole() throws Exception {
        LoadedModel loaded = read(put("a.sightline", resource("version-1.sightline")));
        assertEquals(Scenes.describe(Scenes.everythingInVersion1()), Scenes.describe(loaded.roots()));
        assertEquals(List.of(), loaded.warnings());
    }

    @Test
    void whatPacksVeryWellIsNotMistakenForAnAttack() throws Exception {
        Mesh zeros = Mesh.of(new float[3], new int[3 * 5_000_000]).build();
        assertEquals(
                5_000_000,
                first(save("a.sightline", List.of(Scenes.object("Zeros", Transform.IDENTITY, zeros))))
                        .mesh()
                        .triangleCount());
    }

    @Test
    void aNewerVersionIsRefusedAsSuchWhateverItHolds() throws Exception {
        assertRefused(scene("\"objects\": 7, \"version\": 3"), "newer version of Sightline");
    }

    @Test
    void unknownMembersAreIgnored() throws Exception {
        assertEquals(
                "a",
                first(scene("\"version\": 1, \"camera\": {}, \"objects\": [{\"name\": \"a\", \"note\": 1}]"))
                        .name());
    }

    @Test
    void faultsNameTheirPlace() throws Exception {
        assertRefused(
                scene("\"version\": 1, \"objects\": [{\"name\": \"a\", \"parent\": 0}]"),
                "objects[0].parent",
                "out of range");
        assertRefused(scene("\"version\": 1, \"meshes\": [{\"vertices\": 3, \"triangles\": 20000001}]"), "20,000,000");
    }
}
