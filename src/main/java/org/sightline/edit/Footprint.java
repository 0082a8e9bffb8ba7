package org.sightline.edit;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.VertexAttribute;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;

/** An estimate of the memory that a step of the history keeps alive. */
public final class Footprint {
    /** What is derived from a mesh and stays with it: its index, connectivity and drawing. */
    private static final long DERIVED_PER_TRIANGLE = 200;

    private long own;
    /** Meshes and textures, which other steps and the document may hold too. */
    private final IdentityHashMap<Object, Long> shared = new IdentityHashMap<>(0);

    public void add(long bytes) {
        own += bytes;
    }

    /** Counts the mesh and the textures of an object that the step has replaced or removed. */
    void add(Attributes object) {
        Mesh mesh = object.mesh();
        if (mesh != null) {
            shared.computeIfAbsent(mesh, unused -> bytesOf(mesh));
        }
        for (Material material : object.materials()) {
            if (material.hasMaps()) {
                Stream.concat(Stream.ofNullable(material.texture()), material.finish().maps().values().stream())
                        .forEach(texture -> shared.put(texture, (long) texture.encoded().length));
            }
        }
    }

    long total() {
        return own + shared.values().stream().mapToLong(Long::longValue).sum();
    }

    /** Takes in another footprint, and returns how much of it was not here yet. */
    long absorb(Footprint other) {
        long added = other.own;
        own += other.own;
        for (Map.Entry<Object, Long> held : other.shared.entrySet()) {
            added += shared.put(held.getKey(), held.getValue()) == null ? held.getValue() : 0;
        }
        return added;
    }

    private static long bytesOf(Mesh mesh) {
        int numbers = 9
                + mesh.source().attributes().stream()
                        .mapToInt(VertexAttribute::width)
                        .sum();
        return 4L * numbers * mesh.vertexCount() + DERIVED_PER_TRIANGLE * mesh.triangleCount();
    }
}
