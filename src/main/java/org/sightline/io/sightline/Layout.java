package org.sightline.io.sightline;

import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.image.ImageHeader;

/** The names and numbers that the reader and the writer must agree on. */
final class Layout {
    static final String FORMAT = "sightline";
    static final int VERSION = 1;
    static final String SCENE_ENTRY = "scene.json";

    private Layout() {}

    /** Counts a mesh against the limits, on writing too, so that whatever is saved can be opened. */
    static void spend(Job job, int vertices, int triangles) throws FormatException {
        job.spend(Limit.TRIANGLES, triangles);
        job.spend(Limit.VERTICES, vertices);
    }

    static void checkSize(byte[] image) throws FormatException {
        ImageHeader header = ImageHeader.of(image);
        if (header != null) {
            header.checkLimit();
        }
    }
}
