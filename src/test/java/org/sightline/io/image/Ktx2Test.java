package org.sightline.io.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.util.ktx.KTX;
import org.lwjgl.util.ktx.ktxBasisParams;
import org.lwjgl.util.ktx.ktxTexture;
import org.lwjgl.util.ktx.ktxTexture2;
import org.lwjgl.util.ktx.ktxTextureCreateInfo;
import org.sightline.io.InFolder;
import org.sightline.io.ModelFiles;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.LinkedFiles;
import org.sightline.scene.Texture;

@Timeout(90)
class Ktx2Test extends InFolder {
    private static final int TOP = 0xFFE02010;
    private static final int BOTTOM = 0x801040C0;
    private static final int SRGB_RGBA = 43;

    private Job job;
    private TextureLoader loader;

    @BeforeEach
    void makeLoader() throws IOException {
        job = Job.silent(put("model.gltf", "{}"));
        loader = new TextureLoader(job, new LinkedFiles(job.file()));
    }

    /** 12 by 8 pixels in two bands, with a second, black level. */
    private static byte[] image(int format, ToIntFunction<ktxTexture2> compress) {
        PointerBuffer address = PointerBuffer.allocateDirect(1);
        ktxTextureCreateInfo info = ktxTextureCreateInfo
                .create()
                .vkFormat(format)
                .baseWidth(12)
                .baseHeight(8)
                .baseDepth(1)
                .numDimensions(2)
                .numLevels(2)
                .numLayers(1)
                .numFaces(1);
        assertEquals(0, KTX.ktxTexture2_Create(info, KTX.KTX_TEXTURE_CREATE_ALLOC_STORAGE, address));
        ktxTexture2 texture = ktxTexture2.create(address.get(0));
        ByteBuffer pixels = BufferUtils.createByteBuffer(12 * 8 * 4).order(ByteOrder.BIG_ENDIAN);
        for (int i = 0; i < 12 * 8; i++) {
            pixels.putInt(4 * i, Integer.rotateLeft(i < 12 * 4 ? TOP : BOTTOM, 8));
        }
        ktxTexture base = ktxTexture.create(texture.address());
        assertEquals(0, KTX.ktxTexture_SetImageFromMemory(base, 0, 0, 0, pixels));
        assertEquals(0, KTX.ktxTexture_SetImageFromMemory(base, 1, 0, 0, BufferUtils.createByteBuffer(6 * 4 * 4)));
        assertEquals(0, compress.applyAsInt(texture));
        PointerBuffer size = PointerBuffer.allocateDirect(1);
        assertEquals(0, KTX.ktxTexture2_WriteToMemory(texture, address, size));
        byte[] bytes = new byte[(int) size.get(0)];
        address.getByteBuffer(0, bytes.length).get(bytes);
        KTX.ktxTexture2_Destroy(texture);
        return bytes;
    }

    private static byte[] plain() {
        return image(SRGB_RGBA, texture -> 0);
    }

    private static byte[] uastc() {
        ktxBasisParams settings = ktxBasisParams
                .create()
                .structSize(ktxBasisParams.SIZEOF)
                .codec(KTX.KTX_BASIS_CODEC_UASTC_LDR_4x4)
                .threadCount(1);
        return image(
                SRGB_RGBA,
                texture ->
                        KTX.ktxTexture2_CompressBasisEx(texture, settings) | KTX.ktxTexture2_DeflateZstd(texture, 3));
    }

    private static byte[] withInt(byte[] bytes, int at, int value) {
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(at, value);
        return bytes;
    }

    private void assertBands(Texture texture, int tolerance) throws IOException {
        assertTrue(texture != null && texture.isPng(), job.clauses().toString());
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(texture.encoded()));
        assertEquals(List.of(12, 8), List.of(image.getWidth(), image.getHeight()));
        for (int shift = 0; shift < 32; shift += 8) {
            assertEquals(TOP >> shift & 255, image.getRGB(11, 0) >> shift & 255, (float) tolerance);
            assertEquals(BOTTOM >> shift & 255, image.getRGB(0, 7) >> shift & 255, (float) tolerance);
        }
    }

    @Test
    void everyKindBecomesAPngInOneChildThatThenEnds() throws Exception {
        byte[] etc1s = image(SRGB_RGBA, texture -> KTX.ktxTexture2_CompressBasis(texture, 255));
        put("bands.ktx2", uastc());
        List<ProcessHandle> others = ProcessHandle.current().children().toList();
        assertBands(loader.embedded("etc1s", etc1s), 12);
        List<ProcessHandle> decoders = ProcessHandle.current()
                .children()
                .filter(child -> !others.contains(child))
                .toList();
        assertBands(loader.linked(folder, "bands.ktx2"), 2);
        assertBands(loader.embedded("plain", plain()), 0);
        assertEquals(
                List.of(true), decoders.stream().map(ProcessHandle::isAlive).toList());
        decoders.get(0).onExit().get(30, TimeUnit.SECONDS);
        assertEquals(List.of(), job.clauses());
    }

    @Test
    void aChosenFileLoadsToo() throws Exception {
        assertBands(ModelFiles.readTexture(put("bands.ktx2", uastc())), 2);
    }

    @Test
    void aBadImageIsAWarningThatNamesTheCause() throws Exception {
        byte[] whole = uastc();
        byte[] garbled = whole.clone();
        Arrays.fill(garbled, whole.length - 40, whole.length, (byte) 0xFF);
        assertNull(loader.embedded("short", Arrays.copyOf(whole, whole.length - 5)));
        assertNull(loader.embedded("garbled", garbled));
        assertNull(loader.embedded("cube", withInt(plain(), 36, 6)));
        assertNull(loader.embedded("swollen", withInt(uastc(), 96, Integer.MAX_VALUE)));
        assertNull(loader.embedded("signed", image(38, texture -> 0)));
        assertMentions(job.clauses(), "is cut off", "is damaged (", "cube map", "more data", "Vulkan format 38");
        assertBands(loader.embedded("sound", whole), 2);
    }

    @Test
    void theLimitOnSidesHolds() {
        byte[] wide = withInt(plain(), 20, 16_385);
        assertMentions(
                List.of(assertThrows(FormatException.class, () -> loader.embedded("wide", wide))
                        .getMessage()),
                "16,384 pixels");
    }

    @Test
    void aCancelledImageLeavesNoAnswerForTheNext() throws Exception {
        Ktx2Decoder decoder = new Ktx2Decoder();
        byte[] signed = image(38, texture -> 0);
        assertThrows(
                CancellationException.class,
                () -> decoder.toPng(signed, seconds -> {
                    throw new CancellationException();
                }));
        assertBands(new Texture("next", decoder.toPng(plain(), seconds -> {})), 0);
    }
}
