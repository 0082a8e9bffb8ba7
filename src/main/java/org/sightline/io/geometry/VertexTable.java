package org.sightline.io.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.Colors;
import org.sightline.io.common.Job;
import org.sightline.math.Vec3;

/** Gives each distinct combination of position, texture coordinate, normal, colour and slot one vertex. */
final class VertexTable {
    private static final int POSITION = 0;
    private static final int UV = 1;
    private static final int NORMAL = 2;
    private static final int COLOR = 3;
    private static final int SLOT = 4;
    private static final int WIDTH = 5;

    private final VertexPool pool;
    private int[] keys = new int[8 * WIDTH];
    /** An open-addressed hash table of vertex numbers plus one, at most half full. */
    private int[] table = new int[16];

    private int count;

    VertexTable(VertexPool pool) {
        this.pool = pool;
    }

    int numberOf(int position, int uv, int normal, int color, int slot) {
        if (2 * count == table.length) {
            grow();
        }
        int at = WIDTH * count;
        keys[at + POSITION] = position;
        keys[at + UV] = uv;
        keys[at + NORMAL] = normal;
        keys[at + COLOR] = color;
        keys[at + SLOT] = slot;
        int cell = cellFor(count);
        if (table[cell] == 0) {
            table[cell] = ++count;
        }
        return table[cell] - 1;
    }

    float[] positions(Vec3 origin) {
        float[] positions = new float[3 * count];
        for (int vertex = 0; vertex < count; vertex++) {
            Normals.set(positions, vertex, pool.position(key(vertex, POSITION)).minus(origin));
        }
        return positions;
    }

    /** Zero where a corner has none. */
    float @Nullable [] normals() {
        if (!anyBelow(NORMAL, pool.normalCount())) {
            return null;
        }
        float[] normals = new float[3 * count];
        for (int vertex = 0; vertex < count; vertex++) {
            if (key(vertex, NORMAL) != Faces.NONE) {
                Normals.set(normals, vertex, pool.normal(key(vertex, NORMAL)));
            }
        }
        return normals;
    }

    float @Nullable [] uvs(List<UvMaterial> slotLooks, Job job) {
        if (!anyBelow(UV, pool.uvCount())) {
            return null;
        }
        float[] uvs = new float[2 * count];
        for (int vertex = 0; vertex < count; vertex++) {
            if (key(vertex, UV) != Faces.NONE) {
                uvs[2 * vertex] = pool.uv(key(vertex, UV), 0);
                uvs[2 * vertex + 1] = pool.uv(key(vertex, UV), 1);
                slotLooks.get(key(vertex, SLOT)).uvTransform().applyTo(uvs, vertex, vertex + 1, job);
            }
        }
        return uvs;
    }

    /** Null when all are white. */
    int @Nullable [] colors() {
        int[] colors = new int[count];
        Arrays.setAll(
                colors,
                vertex -> key(vertex, COLOR) == Faces.NONE ? pool.color(key(vertex, POSITION)) : key(vertex, COLOR));
        return Arrays.stream(colors).allMatch(color -> color == Colors.WHITE) ? null : colors;
    }

    private boolean anyBelow(int field, int available) {
        return available > 0 && IntStream.range(0, count).anyMatch(vertex -> key(vertex, field) != Faces.NONE);
    }

    private int key(int vertex, int field) {
        return keys[WIDTH * vertex + field];
    }

    /** The cell that holds a vertex's equal, or the empty one where it belongs. */
    private int cellFor(int vertex) {
        int at = WIDTH * vertex;
        int hash = 0;
        for (int field = 0; field < WIDTH; field++) {
            hash = (hash + keys[at + field]) * 0x9E3779B1;
            hash ^= hash >>> 15;
        }
        int cell = hash & (table.length - 1);
        while (table[cell] != 0
                && !Arrays.equals(keys, at, at + WIDTH, keys, WIDTH * (table[cell] - 1), WIDTH * table[cell])) {
            cell = (cell + 1) & (table.length - 1);
        }
        return cell;
    }

    private void grow() {
        keys = Arrays.copyOf(keys, 2 * keys.length);
        table = new int[2 * table.length];
        for (int vertex = 0; vertex < count; vertex++) {
            table[cellFor(vertex)] = vertex + 1;
        }
    }
}
