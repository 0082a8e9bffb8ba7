package org.sightline.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.io.common.LinkedFiles;
import org.sightline.scene.Texture;

class TexturesTest extends InFolder {
    private LoadedModel withTexture(String reference) throws Exception {
        put("model/a.mtl", "newmtl skin\nmap_Kd " + reference + "\n");
        return read(put("model/a.obj", "mtllib a.mtl\nusemtl skin\n" + Samples.OBJ));
    }

    private static Texture textureOf(LoadedModel loaded) {
        return loaded.roots().get(0).attributes().material(0).texture();
    }

    @Test
    void otherImageTypesBecomePng() throws Exception {
        byte[] header = {0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 2, 0, 24, 0};
        byte[] redRowThenBlue = {0, 0, -1, 0, 0, -1, -1, 0, 0, -1, 0, 0};
        byte[] tga = ByteBuffer.allocate(30).put(header).put(redRowThenBlue).array();
        Texture texture = ModelFiles.readTexture(put("bottom-up.tga", tga));
        assertTrue(texture.isPng());
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(texture.encoded()));
        assertEquals(List.of(0xFF0000FF, 0xFFFF0000), List.of(image.getRGB(0, 0), image.getRGB(0, 1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg", "bmp"})
    void anImageOverTheLimitIsRefused(String type) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(16_385, 1, BufferedImage.TYPE_INT_RGB), type, bytes);
        Path image = put("model/wide." + type, bytes.toByteArray());
        assertMentions(
                List.of(assertThrows(ModelFileException.class, () -> ModelFiles.readTexture(image))
                        .getMessage()),
                "16,384");
        assertMentions(
                List.of(assertThrows(ModelFileException.class, () -> withTexture("wide." + type))
                        .getMessage()),
                "wide." + type,
                "16,384");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Textures\\Red pixel.png",
                "textures/RED%20PIXEL.PNG",
                "C:\\Users\\someone\\Red pixel.png",
                "-bm 1 -clamp on \"Textures/Red pixel.png\""
            })
    void pathsAreFoundAsPeopleWriteThem(String reference) throws Exception {
        put("model/Textures/Red pixel.png", Scenes.png());
        assertArrayEquals(Scenes.png(), textureOf(withTexture(reference)).encoded());
    }

    @Test
    void aFileFromElsewhereMustDecode() throws Exception {
        put("shared.png", Scenes.png());
        assertNotNull(textureOf(withTexture("../shared.png")));
        put("notes.txt", "not an image, and not for export");
        LoadedModel loaded = withTexture("../notes.txt");
        assertNull(textureOf(loaded));
        assertMentions(loaded.warnings(), "notes.txt", "left out");
    }

    @Test
    void aMissingOrCutOffTextureIsAWarning() throws Exception {
        assertMentions(withTexture("gone.png").warnings(), "gone.png", "not found");
        put("model/cut.png", Arrays.copyOf(Scenes.png(), 40));
        assertMentions(withTexture("cut.png").warnings(), "cut.png", "cut off");
    }

    @Test
    void urlsAndNetworkPathsAreToldFromLocalOnes() {
        for (String remote : List.of(
                "https://host.invalid/a.png",
                "\\\\host.invalid\\share\\a.png",
                "file://host.invalid/a.png",
                "file:////host.invalid/a.png")) {
            assertTrue(LinkedFiles.isRemote(remote), remote);
        }
        for (String local : List.of("a.png", "C:\\a.png", "/a.png", "file:///a.png", "file:///C:/a.png")) {
            assertFalse(LinkedFiles.isRemote(local), local);
        }
    }
}
