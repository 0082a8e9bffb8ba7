package org.sightline.io.stl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sightline.io.InFolder;
import org.sightline.io.Samples;
import org.sightline.io.Scenes;
import org.sightline.scene.Attributes;

class StlReaderTest extends InFolder {
    private static ByteBuffer binary(String title, int statedCount, int attribute) {
        ByteBuffer bytes = ByteBuffer.allocate(134).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(title.getBytes(StandardCharsets.ISO_8859_1)).putInt(80, statedCount);
        return bytes.putFloat(108, 2).putFloat(124, 3).putShort(132, (short) attribute);
    }

    @Test
    void aBinaryFileMayBeginWithSolidOrLackItsCount() throws Exception {
        for (int count = 0; count <= 1; count++) {
            Attributes object = first(
                    put("sphere.STL", binary("solid x\nfacet normal", count, 0).array()));
            assertEquals("sphere", object.name());
            assertArrayEquals(
                    new float[] {0, 0, 0, 2, 0, 0, 0, 3, 0}, object.mesh().positions());
            assertNull(object.mesh().normals());
            assertNull(object.mesh().colors());
        }
    }

    @Test
    void bothColourConventions() throws Exception {
        assertEquals(
                0xFF0000FF,
                first(put("a.stl", binary("", 1, 0x801F).array())).mesh().colors()[0]);
        assertEquals(
                0xFFFF0000,
                first(put("a.stl", binary("COLOR=", 1, 0x001F).array())).mesh().colors()[0]);
        assertEquals(
                0xFF414243,
                first(put("a.stl", binary("COLOR=ABCD", 1, 0x8000).array()))
                        .mesh()
                        .colors()[0]);
    }

    @Test
    void eachSolidOfATextFileIsAnObject() throws Exception {
        String text = Samples.STL + "solid empty\nendsolid\n"
                + Samples.STL.replace("part", "other part").replace("normal 0 0 1", "normal nan nan nan");
        assertEquals(
                List.of("part", "other part"),
                Scenes.names(read(put("a.stl", text)).roots()));
    }

    @Test
    void faultsNameTheirPlace() throws Exception {
        assertRefused(put("a.stl", binary("solid", -1, 0).array()), "4294967295 triangles", "room for 1");
        assertRefused(put("a.stl", binary("", 1, 0).putFloat(100, Float.NaN).array()), "triangle 1", "NaN");
        assertRefused(put("a.stl", Samples.STL.replace("1.5", "inf")), "line 5", "inf");
    }
}
