package org.sightline.io.threemf;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.io.InFolder;
import org.sightline.io.LoadedModel;
import org.sightline.io.Samples;
import org.sightline.io.Scenes;
import org.sightline.io.geometry.FlatNode;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.scene.Attributes;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;

class ThreeMfReaderTest extends InFolder {
    private Path model(String xml) throws IOException {
        return put("a.3mf", zip("3D/3dmodel.model", xml, "3D/Red pixel.png", Scenes.png()));
    }

    @Test
    void componentsShareTheirMeshInYUpMetres() throws Exception {
        List<ModelNode> roots = read(model(Samples.THREE_MF)).roots();
        assertEquals(List.of("Pair", "Tile", "Tile"), Scenes.names(roots));
        Scenes.assertBounds(new Box3(new Vec3(0, 0, -3), new Vec3(1, 2, 0)), roots, 1e-12);
        List<ModelNode> tiles = roots.get(0).children();
        assertSame(tiles.get(0).attributes().mesh(), tiles.get(1).attributes().mesh());
    }

    @Test
    void materialsColoursAndTextures() throws Exception {
        Attributes tile =
                read(model(Samples.THREE_MF)).roots().get(0).children().get(0).attributes();
        assertEquals(Rgba.rgb(0x0000FF), tile.material(0).color());
        assertArrayEquals(
                new int[] {0xFFFF0000, 0xFF00FF00, 0xFFFF0000},
                Arrays.copyOfRange(tile.mesh().colors(), 3, 6));
        assertArrayEquals(Scenes.png(), tile.material(2).texture().encoded());
        assertEquals(0.75f, tile.mesh().uvs()[13]);
    }

    @Test
    void objectsInOtherPartsAsSlicersWriteThem() throws Exception {
        String relationships =
                "<Relationships><Relationship Type=\"http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel\" Target=\"/Main.model\"/></Relationships>";
        String main = Samples.THREE_MF
                .replaceFirst("(?s)<resources>.*</resources>", "")
                .replace("<item ", "<item p:path=\"/3D/Objects/a.model\" ");
        Path file = put(
                "a.3mf", zip("_rels/.rels", relationships, "main.model", main, "3D/Objects/a.model", Samples.THREE_MF));
        assertEquals(6, Scenes.triangles(read(file).roots()).size());
    }

    @Test
    void otherNamespacesAreIgnored() throws Exception {
        String foreign = "<v:item key='a'><item/><vertex/></v:item><v:object/><v:triangle/>";
        String xml = Samples.THREE_MF
                .replace("<model ", "<model xmlns:v='urn:vendor' v:unit='parsec' ")
                .replace("<object id=", "<object v:id='x' v:name='Wrong' id=")
                .replace("<vertex x=", "<vertex v:x='far' x=")
                .replace("<item ", "<item v:path='/nowhere' v:transform='1' ")
                .replaceAll("<resources>|<basematerials id=\"1\">|<triangles>|<build>", "$0" + foreign);
        assertEquals(
                Scenes.describe(read(model(Samples.THREE_MF)).roots()),
                Scenes.describe(read(model(xml)).roots()));
    }

    @Test
    void manyEscapesPassTheLimitsOfNewerJdks() throws Exception {
        List<String> limits = List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");
        limits.forEach(limit -> System.setProperty(limit, "100000"));
        try {
            String notes = "<metadata name='Description'>" + "&lt;p&gt;".repeat(60_000) + "</metadata>";
            Path file = model(Samples.THREE_MF.replace("<resources>", notes + "<resources>"));
            assertEquals(6, Scenes.triangles(read(file).roots()).size());
        } finally {
            limits.forEach(System::clearProperty);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "volume_type, NegativeVolume",
        "volume_type, ParameterModifier",
        "volume_type, SupportBlocker",
        "volume_type, SupportEnforcer",
        "modifier, 1"
    })
    void prusaSlicersVolumesAreNamedAndHidden(String key, String value) throws Exception {
        LoadedModel loaded = sliced("Slic3r_PE_model", """
                <config><object id="3"><metadata type="object" key="name" value="Plate"/>
                <volume firstid="0" lastid="1"><metadata key="name" value="Body"/></volume>
                <volume firstid="2" lastid="2"><metadata key="name" value="Hole"/><metadata key="%s" value="%s"/></volume>
                </object></config>""".formatted(key, value));
        List<ModelNode> plate = loaded.roots().get(0).children().subList(0, 1);
        assertEquals(List.of("Plate", "Body", "Hole"), Scenes.names(plate));
        assertEquals(List.of(false, false, true), hidden(plate));
        assertEquals(2, Scenes.triangles(plate.get(0).children().subList(0, 1)).size());
        assertMentions(loaded.warnings(), "volumes are hidden");
    }

    @ParameterizedTest
    @ValueSource(strings = {"negative_part", "modifier_part", "support_blocker", "support_enforcer"})
    void bambuStudiosPartsAreNamedAndHidden(String subtype) throws Exception {
        LoadedModel loaded = sliced("model_settings", """
                <config><object id="4"><metadata key="name" value="Bracket"/>
                <part id="3" subtype="normal_part"><metadata key="name" value="Arm"/></part>
                <part id="3" subtype="%s"><metadata key="name" value="Slot"/></part>
                </object><plate><metadata key="name" value="Plate 1"/></plate></config>""".formatted(subtype));
        assertEquals(List.of("Bracket", "Arm", "Slot"), Scenes.names(loaded.roots()));
        assertEquals(List.of(false, false, true), hidden(loaded.roots()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type='support'>",
                "><metadatagroup><metadata name='cura:anti_overhang_mesh'>True</metadata></metadatagroup>"
            })
    void supportsThatTheModelItselfMarksAreHidden(String mark) throws Exception {
        List<ModelNode> roots = read(model(Samples.THREE_MF.replace("pindex=\"0\">", "pindex=\"0\" " + mark)))
                .roots();
        assertEquals(List.of(false, true, true), hidden(roots));
        assertEquals(6, Scenes.triangles(roots).size());
    }

    @Test
    void anAssemblyAndThePartThatItIsNamedAfterAreOneObject() throws Exception {
        LoadedModel loaded = sliced("model_settings", """
                <config><object id="4"><metadata key="name" value="Bracket"/>
                <part id="3"><metadata key="name" value="Arm"/></part>
                <part id="3"><metadata key="name" value="Bracket"/></part>
                </object></config>""");
        assertEquals(List.of("Bracket", "Arm"), Scenes.names(loaded.roots()));
        Scenes.assertBounds(new Box3(new Vec3(0, 0, -3), new Vec3(1, 2, 0)), loaded.roots(), 1e-12);
    }

    @Test
    void damagedSlicerSettingsCostOnlyAWarning() throws Exception {
        LoadedModel loaded = sliced("model_settings", "<config><object id='4'><metadata value='a & b'/>");
        assertEquals(List.of("Pair", "Tile", "Tile"), Scenes.names(loaded.roots()));
        assertMentions(loaded.warnings(), "could not all be read", "model_settings.config");
    }

    private LoadedModel sliced(String part, String settings) throws Exception {
        return read(put("a.3mf", zip("3D/3dmodel.model", Samples.THREE_MF, "Metadata/" + part + ".config", settings)));
    }

    private static List<Boolean> hidden(List<ModelNode> roots) {
        return FlatNode.all(roots).stream()
                .map(node -> node.attributes().hidden())
                .toList();
    }

    @Test
    void faultsNameTheirPlace() throws Exception {
        assertRefused(
                model(Samples.THREE_MF.replace("v3=\"2\"", "v3=\"3\"")), "3dmodel.model, line 12", "out of range");
        assertRefused(
                model(Samples.THREE_MF.replace("<component objectid=\"3\"/>", "<component objectid=\"4\"/>")), "cycle");
        assertRefused(
                model(Samples.THREE_MF.replace("production/2015", "beamlattice/2017")), "requires", "beamlattice");
        assertRefused(model(Samples.THREE_MF.replace("</model>", "")), "cut off");
    }

    @Test
    void entitiesAreNotResolved() throws Exception {
        String doctype =
                "<!DOCTYPE model [<!ENTITY note SYSTEM \"" + put("note.txt", "").toUri() + "\">]>";
        assertRefused(model(doctype + Samples.THREE_MF.replace("<build>", "<build>&note;")), "note");
    }
}
