package org.sightline.io.sightline;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FormatException;
import org.sightline.io.text.Json;
import org.sightline.mesh.Mesh;

/** The arrays that a mesh's entry may hold, all of 32-bit little-endian numbers. */
enum MeshArray {
    POSITIONS("positions", 3, 0),
    INDICES("indices", 0, 3),
    NORMALS("normals", 3, 0),
    UVS("uvs", 2, 0),
    COLORS("colors", 1, 0),
    SLOTS("slots", 0, 1),
    POLYGONS("polygons", 0, 1);

    private final String key;
    private final int perVertex;
    private final int perTriangle;

    MeshArray(String key, int perVertex, int perTriangle) {
        this.key = key;
        this.perVertex = perVertex;
        this.perTriangle = perTriangle;
    }

    static MeshArray named(Json name) throws FormatException {
        for (MeshArray array : values()) {
            if (array.key.equals(name.text())) {
                return array;
            }
        }
        throw name.fault("a mesh has no array called " + FormatException.quote(name.text()));
    }

    static List<MeshArray> presentIn(Mesh mesh) {
        return Arrays.stream(values()).filter(array -> array.of(mesh) != null).toList();
    }

    static long byteCount(List<MeshArray> arrays, int vertices, int triangles) {
        return arrays.stream()
                .mapToLong(array -> 4L * array.length(vertices, triangles))
                .sum();
    }

    String key() {
        return key;
    }

    int length(int vertices, int triangles) {
        return perVertex * vertices + perTriangle * triangles;
    }

    boolean holdsFloats() {
        return this == POSITIONS || this == NORMALS || this == UVS;
    }

    /** The mesh's float[] or int[]. */
    @Nullable
    Object of(Mesh mesh) {
        return switch (this) {
            case POSITIONS -> mesh.positions();
            case INDICES -> mesh.indices();
            case NORMALS -> mesh.normals();
            case UVS -> mesh.uvs();
            case COLORS -> mesh.colors();
            case SLOTS -> mesh.slots();
            case POLYGONS -> mesh.polygons();
        };
    }
}
