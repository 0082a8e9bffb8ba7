package org.sightline.io.gltf;

import java.util.Map;

/** The numbers that glTF borrows from OpenGL, and those of the GLB container. */
public final class Gl {
    static final int BYTE = 5120;
    static final int UNSIGNED_BYTE = 5121;
    static final int SHORT = 5122;
    public static final int UNSIGNED_SHORT = 5123;
    static final int UNSIGNED_INT = 5125;
    public static final int FLOAT = 5126;

    public static final int POINTS = 0;
    public static final int LINES = 1;
    static final int LINE_LOOP = 2;
    static final int LINE_STRIP = 3;
    static final int TRIANGLES = 4;
    static final int TRIANGLE_STRIP = 5;
    static final int TRIANGLE_FAN = 6;

    static final int ARRAY_BUFFER = 34962;
    static final int ELEMENT_ARRAY_BUFFER = 34963;

    static final int GLB_MAGIC = 0x46546C67;
    static final int JSON_CHUNK = 0x4E4F534A;
    static final int BINARY_CHUNK = 0x004E4942;
    static final int GLB_HEADER_BYTES = 12;
    static final int CHUNK_HEADER_BYTES = 8;

    private static final Map<String, Integer> WIDTHS = Map.of("VEC2", 2, "VEC3", 3, "VEC4", 4, "MAT4", 16);

    private Gl() {}

    /** How many numbers an element of an accessor's type has. */
    public static int widthOf(String type) {
        return WIDTHS.getOrDefault(type, 1);
    }
}
