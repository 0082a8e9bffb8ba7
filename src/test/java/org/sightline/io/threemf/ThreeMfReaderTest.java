package org.sightline.io.threemf;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sightline.io.InFolder;
import org.sightline.io.Samples;
import org.sightline.io.Scenes;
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
