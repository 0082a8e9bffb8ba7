package org.sightline.io.obj;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.sightline.io.InFolder;
import org.sightline.io.LoadedModel;
import org.sightline.io.Samples;
import org.sightline.io.Scenes;
import org.sightline.scene.Finish;
import org.sightline.scene.Finish.MapKind;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;

class MtlTest extends InFolder {
    private LoadedModel load(String statements) throws Exception {
        for (String image : List.of("a", "b", "c", "d", "e")) {
            put(image + ".png", Scenes.png());
        }
        put("in.mtl", "newmtl m\n" + statements);
        return read(put("in.obj", "mtllib in.mtl\nusemtl m\n" + Samples.OBJ));
    }

    private Material material(String statements) throws Exception {
        return load(statements).roots().get(0).attributes().material(0);
    }

    @Test
    void aFullMaterialIsReadAndWrittenBack() throws Exception {
        LoadedModel loaded = load("""
                Ks 0.5 0.5 0.25
                Ns 250
                illum 2
                Ke 1 0.5 0
                Pm 0.75
                Pr 0.25
                map_Kd -clamp on a.png
                map_d b.png
                map_Ke c.png
                norm -bm 1 d.png
                map_Pr -imfchan g e.png
                map_Pm -imfchan b e.png
                """);
        assertEquals(List.of(), loaded.warnings());
        Material back = first(save("out.obj", loaded.roots())).material(0);
        for (Material material : List.of(loaded.roots().get(0).attributes().material(0), back)) {
            Finish finish = material.finish();
            assertEquals(new Rgba(1, 0.5, 0, 1), finish.emission());
            assertEquals(0.75, finish.metalness());
            assertEquals(0.25, finish.roughness());
            assertEquals(new Finish.Sampler(Finish.Wrap.CLAMP, Finish.Wrap.CLAMP, false), finish.sampler());
            assertEquals(
                    Set.of(MapKind.OPACITY, MapKind.EMISSION, MapKind.NORMAL, MapKind.METAL_ROUGHNESS),
                    finish.maps().keySet());
            assertEquals(4, Set.copyOf(finish.maps().values()).size());
            assertFalse(material.usesAlpha());
        }
        assertTrue(Files.readString(folder.resolve("out.mtl")).contains("Ks 0.5 0.5 0.25\nNs 250.0\nillum 2\n"));
    }

    @Test
    void anOpacityMapIsTheColoursAlphaOrAnImageOfItsOwn() throws Exception {
        Material same = material("map_Kd a.png\nmap_d a.png\n");
        assertTrue(same.usesAlpha());
        assertEquals(Finish.PLAIN, same.finish());
        Material alone = material("map_d b.png\n");
        assertNull(alone.texture());
        assertEquals("b.png", alone.finish().map(MapKind.OPACITY).name());
    }

    @Test
    void anEmissionMapWithoutAColourShinesInFull() throws Exception {
        assertEquals(Rgba.WHITE, material("map_Ke a.png\n").finish().emission());
    }

    @Test
    void whatIsNotKeptIsNamed() throws Exception {
        assertMentions(
                load("map_Kd -s 2 2 a.png\nmap_d b.png\nmap_Ks c.png\nmap_Pr d.png\n")
                        .warnings(),
                "map_ks",
                "map_Pr",
                "-s or -o");
    }

    @Test
    void remarksChangeNothing() throws Exception {
        Material material = material("Some words\nKd 0.5 grey\n// Kd 1 0 0\nmap_Kd a.png #the skin\n");
        assertEquals(new Rgba(0.5, 0.5, 0.5, 1), material.color());
        assertEquals("a.png", material.texture().name());
    }
}
