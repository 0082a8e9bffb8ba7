package org.sightline.io.image;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.sightline.io.process.ChildProcess;

/** Turns KTX2 images into PNG. Readers ask for images one by one, so the child process lingers for the next. */
final class Ktx2Decoder {
    private static final long LINGER_SECONDS = 2;
    /** The blocks, their pixels with all mipmaps, Java's copy and the PNG. */
    private static final long MEMORY_PER_PIXEL = 32;

    private @Nullable ChildProcess child;
    private long requests;

    /** While it waits it calls {@code waiting}, which may cancel by throwing. */
    synchronized byte[] toPng(byte[] ktx2, DoubleConsumer waiting) throws IOException {
        long pixels = Ktx2Header.read(ktx2).pixels();
        ChildProcess running = child != null ? child : new ChildProcess(Ktx2Process.class, "KTX2 decoder");
        child = running;
        long request = ++requests;
        try {
            Path input = Files.write(running.exchange().input(), ktx2);
            running.run(input, ktx2.length + pixels, 2L * ktx2.length + MEMORY_PER_PIXEL * pixels, waiting);
            return Images.bytesOf(running.exchange().output());
        } finally {
            if (running.isAlive()) {
                CompletableFuture.delayedExecutor(LINGER_SECONDS, TimeUnit.SECONDS)
                        .execute(() -> closeIfLast(request));
            } else {
                closeIfLast(request);
            }
        }
    }

    private synchronized void closeIfLast(long request) {
        if (child != null && request == requests) {
            child.close();
            child = null;
        }
    }
}
