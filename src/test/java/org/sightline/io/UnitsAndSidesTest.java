package org.sightline.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.cli.Run;
import org.sightline.scene.Attributes;
import org.sightline.scene.Document;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;
import org.sightline.testing.Meshes;
import org.sightline.workspace.Editor;

class UnitsAndSidesTest extends InFolder {
    private static final List<ModelNode> SHEET = List.of(new ModelNode(Attributes.of(
            "Sheet", Transform.IDENTITY, Meshes.grid(1), List.of(Material.DEFAULT.withDoubleSided(false)))));

    @Test
    void aSavedSceneWithAUnitAndAOneSidedMaterialOpensWhole() throws Exception {
        LoadedModel loaded = read(put("a.sightline", resource("version-2.sightline")));
        assertEquals(LengthUnit.INCHES, loaded.unit());
        assertFalse(
                loaded.roots().get(0).children().get(0).attributes().material(0).doubleSided());
    }

    @Test
    void aSceneSavedWithoutThemHasNoUnitAndBothSides() throws Exception {
        LoadedModel loaded = read(put("a.sightline", resource("version-1.sightline")));
        assertNull(loaded.unit());
        assertTrue(new Document(loaded.roots())
                .objects().stream()
                        .flatMap(object -> object.attributes().materials().stream())
                        .allMatch(Material::doubleSided));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.glb", "a.sightline"})
    void frontSkipsTheRearOfAOneSidedMaterial(String name) throws Exception {
        String file = save(name, SHEET).toString();
        for (List<String> query : List.of(List.of("pick", "--at=50,52"), List.of("select", "--region=0,0,100,100"))) {
            BiFunction<String, List<String>, Boolean> finds = (eye, flags) -> Run.of(
                            Stream.of(query, List.of(file, "--size=100x100", "--target=0,0,0", "--eye=" + eye), flags)
                                    .flatMap(List::stream)
                                    .toList())
                    .out()
                    .contains("Sheet");
            assertTrue(finds.apply("0,0,-5", List.of()));
            assertTrue(finds.apply("0,0,5", List.of("--front")));
            assertFalse(finds.apply("0,0,-5", List.of("--front")));
        }
    }

    @Test
    void theFirstImportGivesTheUnitAndUndoTakesItBack() {
        Editor editor = new Editor();
        editor.objects().add("First", SHEET, LengthUnit.MILLIMETRES, () -> {});
        editor.objects().add("Second", SHEET, LengthUnit.FEET, () -> {});
        assertEquals(LengthUnit.MILLIMETRES, editor.unit());
        editor.history().goTo(0);
        assertNull(editor.document().chosenUnit());
    }
}
