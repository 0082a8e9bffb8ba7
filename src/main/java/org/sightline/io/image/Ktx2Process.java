package org.sightline.io.image;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.ktx.KTX;
import org.lwjgl.util.ktx.ktxTexture2;
import org.sightline.io.common.FormatException;
import org.sightline.io.process.Exchange;
import org.sightline.io.process.RequestLoop;

/** The child process: turns the largest level of each KTX2 image into a PNG, with libktx. */
final class Ktx2Process {
    private Ktx2Process() {}

    public static void main(String[] arguments) {
        new RequestLoop("KTX", Ktx2Process::convert).serve();
    }

    private static void convert(Path input, Exchange exchange) throws IOException {
        byte[] bytes = Files.readAllBytes(input);
        ByteBuffer encoded = MemoryUtil.memAlloc(bytes.length).put(0, bytes);
        try {
            PointerBuffer address = PointerBuffer.allocateDirect(1);
            check(KTX.ktxTexture2_CreateFromMemory(encoded, KTX.KTX_TEXTURE_CREATE_LOAD_IMAGE_DATA_BIT, address));
            ktxTexture2 texture = ktxTexture2.create(address.get(0));
            try {
                Files.write(exchange.output(), Images.toPng(decode(texture)));
            } finally {
                KTX.ktxTexture2_Destroy(texture);
            }
        } finally {
            MemoryUtil.memFree(encoded);
        }
    }

    private static BufferedImage decode(ktxTexture2 texture) throws FormatException {
        if (KTX.ktxTexture2_IsHDR(texture)) {
            throw new FormatException("it is a KTX2 image of high dynamic range, which cannot be read");
        }
        if (KTX.ktxTexture2_NeedsTranscoding(texture)) {
            check(KTX.ktxTexture2_TranscodeBasis(texture, KTX.KTX_TTF_RGBA32, 0));
        }
        int channels = channels(texture.vkFormat());
        int width = texture.baseWidth();
        int height = texture.baseHeight();
        PointerBuffer offset = PointerBuffer.allocateDirect(1);
        check(KTX.ktxTexture2_GetImageOffset(texture, 0, 0, 0, offset));
        ByteBuffer data = Objects.requireNonNull(texture.pData());
        if (offset.get(0) + (long) channels * width * height > data.limit()) {
            throw new FormatException("the KTX2 image is damaged: it has fewer pixels than it states");
        }
        ByteBuffer pixels = data.slice((int) offset.get(0), channels * width * height);
        boolean bottomUp = texture.orientation().y() == KTX.KTX_ORIENT_Y_UP;
        BufferedImage image = new BufferedImage(
                width,
                height,
                channels == 4 && hasAlpha(pixels) ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        int[] row = new int[width];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                row[x] = nextArgb(pixels, channels);
            }
            image.getRaster().setDataElements(0, bottomUp ? height - 1 - y : y, width, 1, row);
        }
        return image;
    }

    /** Vulkan's numbers for R8, R8G8B8 and R8G8B8A8, each linear and sRGB. */
    private static int channels(int vkFormat) throws FormatException {
        return switch (vkFormat) {
            case 9, 15 -> 1;
            case 23, 29 -> 3;
            case 37, 43 -> 4;
            default ->
                throw new FormatException("its KTX2 pixels have the Vulkan format " + vkFormat
                        + ", and only Basis Universal and 8-bit grey, RGB and RGBA can be read");
        };
    }

    private static boolean hasAlpha(ByteBuffer rgba) {
        for (int at = 3; at < rgba.limit(); at += 4) {
            if (rgba.get(at) != (byte) 255) {
                return true;
            }
        }
        return false;
    }

    private static int nextArgb(ByteBuffer pixels, int channels) {
        int red = pixels.get() & 255;
        int green = channels > 1 ? pixels.get() & 255 : red;
        int blue = channels > 1 ? pixels.get() & 255 : red;
        int alpha = channels > 3 ? pixels.get() & 255 : 255;
        return alpha << 24 | red << 16 | green << 8 | blue;
    }

    private static void check(int status) throws FormatException {
        if (status == KTX.KTX_OUT_OF_MEMORY) {
            throw new FormatException("there is not enough memory to decode the KTX2 image");
        }
        if (status != KTX.KTX_SUCCESS) {
            boolean unsupported = status == KTX.KTX_UNSUPPORTED_FEATURE || status == KTX.KTX_UNSUPPORTED_TEXTURE_TYPE;
            throw new FormatException("the KTX2 image is " + (unsupported ? "of a kind that cannot be read" : "damaged")
                    + " (" + KTX.ktxErrorString(status) + ")");
        }
    }
}
