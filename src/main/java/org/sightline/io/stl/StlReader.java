package org.sightline.io.stl;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.List;
import org.sightline.io.common.Encodings;
import org.sightline.io.common.Job;
import org.sightline.scene.ModelNode;

/** Tells binary STL from text, which the word "solid" does not: many binary files begin with it too. */
public final class StlReader {
    private static final int SAMPLE_BYTES = 512;

    private StlReader() {}

    public static List<ModelNode> read(Job job) throws IOException {
        try (FileChannel channel = FileChannel.open(job.file())) {
            ByteBuffer start = ByteBuffer.allocate(SAMPLE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
            channel.read(start, 0);
            start.flip();
            if (BinaryStl.fitsExactly(start, channel.size()) || !isText(start)) {
                return BinaryStl.read(channel, start, job);
            }
        }
        return TextStl.read(job);
    }

    private static boolean isText(ByteBuffer start) {
        // The top byte of a binary file's count is 0 or 1, which text does not hold.
        return Encodings.decode(start).chars().noneMatch(c -> c < '\t');
    }
}
