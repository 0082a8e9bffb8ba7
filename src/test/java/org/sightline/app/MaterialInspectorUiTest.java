package org.sightline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.event.ActionEvent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.sightline.io.ImportOptions;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
import org.sightline.io.gltf.RichGltf;
import org.sightline.scene.Finish;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.scene.SourceData;

class MaterialInspectorUiTest extends WindowTest {
    private List<Material> materials() {
        return ask(() -> editor.selection().objects().stream()
                .flatMap(object -> object.attributes().materials().stream())
                .toList());
    }

    private void paint(Material... materials) {
        run(() -> editor.objects()
                .change(
                        "Paint",
                        editor.selection().objects(),
                        attributes -> attributes.withMaterials(List.of(materials))));
        settle();
    }

    private static void typeInto(String field, String text) {
        TextField input = (TextField) named(field);
        run(() -> {
            input.setText(text);
            input.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
        });
        settle();
    }

    @Test
    void eachEditOfTheChosenSlotIsOneStep() {
        select("Middle");
        Material other = Material.of(Rgba.WHITE);
        paint(Material.DEFAULT, other);
        typeInto("Metalness", "80");
        typeInto("Roughness", "25");
        ColorPicker emission = (ColorPicker) named("Emission");
        run(() -> {
            emission.setValue(Color.RED);
            emission.fireEvent(new ActionEvent());
        });
        run(((CheckBox) named("Double-sided"))::fire);
        Finish finish = Finish.PLAIN.withMetalness(0.8).withRoughness(0.25).withEmission(Rgba.rgb(0xFF0000));
        assertEquals(List.of(Material.DEFAULT.withFinish(finish).withDoubleSided(false), other), materials());
        assertEquals(List.of("Paint", "Set metalness", "Set roughness", "Set emission", "Make single-sided"), steps());
    }

    @Test
    void aCameraAndALightAreCountedAndEditedAsSuch() throws Exception {
        Path file = Files.writeString(folder.resolve("rich.gltf"), RichGltf.text(""));
        List<ModelNode> roots =
                ModelFiles.read(file, ImportOptions.AS_IS, Progress.NONE).roots();
        run(() -> editor.load(roots));
        awaitText("1 object, 3 groups, 1 camera, 1 light");
        select("Camera");
        settle();
        typeInto("Vertical angle of view", "90");
        assertEquals(
                Math.PI / 2, activeSource().child("camera").child("perspective").number("yfov", 0), 1e-12);
        select("Lamp");
        awaitText("Spotlight");
        typeInto("Intensity", "12");
        assertEquals(12, activeSource().child("light").number("intensity", 0));
        assertEquals(List.of("Set angle of view", "Set intensity"), steps());
    }

    private SourceData activeSource() {
        return ask(() -> editor.selection().active().attributes().source());
    }

    @Test
    void whatDiffersShowsAsMixedUntilItIsSet() {
        select("Middle");
        paint(Material.DEFAULT
                .withDoubleSided(false)
                .withFinish(Finish.PLAIN.withMetalness(1).withEmission(Rgba.WHITE)));
        select("Middle", "Right");
        settle();
        CheckBox sides = (CheckBox) named("Double-sided");
        assertEquals("", ask(((TextField) named("Metalness"))::getText));
        assertEquals("100", ask(((TextField) named("Roughness"))::getText));
        assertEquals(Color.TRANSPARENT, ask(((ColorPicker) named("Emission"))::getValue));
        assertEquals("mixed", ask(sides::getText));
        run(sides::fire);
        settle();
        assertEquals("Double-sided", ask(sides::getText));
        assertFalse(materials().stream().anyMatch(material -> !material.doubleSided()));
    }
}
