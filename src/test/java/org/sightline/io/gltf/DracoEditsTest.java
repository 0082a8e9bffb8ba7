package org.sightline.io.gltf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sightline.edit.Placements;
import org.sightline.io.InFolder;
import org.sightline.io.Scenes;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.scene.Selection;
import org.sightline.workspace.Editor;

/** A Draco-compressed mesh with a skin and a morph target keeps both through edits of its objects. */
class DracoEditsTest extends InFolder {
    private final Editor editor = new Editor();

    private JsonNode exportedAfter(Runnable edit, String... names) throws Exception {
        editor.document()
                .select(Selection.of(Stream.of(names)
                        .map(name -> editor.document().find(name).orElseThrow())
                        .toList()));
        edit.run();
        Path file = save("out.gltf", editor.document().snapshot());
        Scenes.assertBounds(editor.sceneBounds(), read(file).roots(), 1e-4);
        JsonNode out = new ObjectMapper().readTree(file.toFile());
        assertFalse(out.has("extensionsUsed"));
        for (JsonNode node : out.get("nodes")) {
            if (node.has("mesh")) {
                JsonNode primitive = out.at("/meshes/" + node.get("mesh") + "/primitives/0");
                assertEquals(node.has("skin"), primitive.get("attributes").has("JOINTS_0"));
                assertEquals(1, primitive.get("targets").size());
            }
        }
        return out;
    }

    private void move() {
        editor.history()
                .perform("Move", () -> Placements.move(editor.selection().topmost(), Mat4.translation(Vec3.X)));
    }

    @Test
    void movedDuplicatedGroupedAndDeleted() throws Exception {
        editor.load(read(put("a.glb", resource("draco-rigged.glb"))).roots());
        assertEquals(1, exportedAfter(this::move, "Flag").get("skins").size());
        assertEquals(
                1,
                exportedAfter(() -> editor.objects().group(Vec3.Y), "Flag", "Hip")
                        .get("skins")
                        .size());
        assertEquals(
                2,
                exportedAfter(() -> editor.objects().duplicate(false), "Flag", "Hip")
                        .get("skins")
                        .size());
        JsonNode out = exportedAfter(() -> editor.objects().delete(), "Neck");
        assertEquals(1, out.get("skins").size(), "the first figure does not borrow the neck of its copy");
        assertEquals(out.at("/skins/0/joints/1"), out.at("/nodes/" + out.at("/skins/0/joints/0") + "/children/0"));
    }
}
