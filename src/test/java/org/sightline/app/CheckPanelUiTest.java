package org.sightline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;
import org.sightline.testing.Damage;
import org.sightline.testing.SolidShapes;
import org.sightline.workspace.LiveOperation;

class CheckPanelUiTest extends WindowTest {
    private void load(Mesh mesh) {
        run(() -> editor.load(
                List.of(new ModelNode(Attributes.of("Ball", Transform.IDENTITY, mesh, List.of(Material.DEFAULT))))));
        settle();
    }

    @Test
    void aClickFliesToAHoleAndAnotherFillsOnlyThat() {
        load(Damage.without(SolidShapes.ball(12), centre -> centre.z() < -0.8 || centre.x() > 0.95));
        push(KeyCode.F9);
        awaitText("Not a solid");
        click(named("2 holes"));
        Vec3 hole =
                ask(() -> editor.repairs().chosen.get().orElseThrow().bounds().center());
        assertTrue(hole.z() < -0.7);
        await(
                "the camera to look at the hole from behind",
                () -> view().rig().pose().target().distanceTo(hole) < 1e-6
                        && view().rig().pose().eye().z() < -1);
        click(view(), pixelOf(view(), hole));
        named("1 hole");
        assertTrue(
                ask(() -> editor.repairs().marks.get().get(0).bounds().center().x() > 0.9));
        click(named("Repair all"));
        awaitText("A solid");
        assertEquals(List.of("Fill a hole", "Repair"), steps());
        push(KeyCode.CONTROL, KeyCode.Z);
        named("1 hole");
        push(KeyCode.F6);
        assertEquals(List.of(), ask(() -> editor.repairs().marks.get()));
    }

    @Test
    void simplifyIsPreviewedAndIsOneStepOrNone() {
        Mesh ball = SolidShapes.ball(20);
        load(ball);
        choose("Solid", "Simplify…");
        awaitText("760 of 1,520 triangles");
        assertEquals(760, ask(() -> editor.document().objects().get(0).mesh().triangleCount()));
        click(named("Cancel"));
        assertSame(ball, object("Ball").mesh());
        choose("Solid", "Simplify…");
        awaitText("760 of 1,520 triangles");
        // Applied before its preview can have come.
        run(() -> {
            LiveOperation operation = editor.operation.get().orElseThrow();
            ((LiveOperation.Numbers) operation.parameters().get(0))
                    .values()
                    .get(0)
                    .set(200.0);
            operation.apply();
        });
        awaitFiles();
        assertEquals(200, object("Ball").mesh().triangleCount());
        assertEquals(List.of("Simplify"), steps());
    }
}
