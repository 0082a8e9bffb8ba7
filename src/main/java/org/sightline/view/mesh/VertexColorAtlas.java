package org.sightline.view.mesh;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javafx.scene.image.Image;
import javafx.scene.shape.TriangleMesh;
import org.sightline.math.Mat4;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.shading.Shading;
import org.sightline.view.toolkit.Fx;

/**
 * Vertex colours, which JavaFX lacks, as a texture. Each triangle has a block of 2×2 texels: its three colours and a
 * fourth that makes bilinear filtering blend them linearly.
 */
public final class VertexColorAtlas {
    private final Mesh mesh;
    private final int[] triangles;
    private final Mat4 drawnFromModel;
    private final int side;
    private final TriangleMesh fxMesh = new TriangleMesh();
    private final Map<Boolean, Image> images = new HashMap<>();

    VertexColorAtlas(Mesh mesh, int[] triangles, Mat4 drawnFromModel) {
        this.mesh = mesh;
        this.triangles = triangles;
        this.drawnFromModel = drawnFromModel;
        side = 2 * Integer.highestOneBit(2 * (int) Math.ceil(Math.sqrt(triangles.length)) - 1);
    }

    public TriangleMesh fxMesh() {
        return fxMesh;
    }

    void rebuild(Shading shading, MeshBuffers buffers) {
        buffers.clear();
        buffers.vertices(mesh, shading, drawnFromModel);
        int[] colors = Objects.requireNonNull(mesh.colors());
        for (int i = 0; i < shading.cornerCount(); i++) {
            int first = 3 * triangles[i / 3];
            int color = colors[mesh.indices()[first]];
            // A triangle of one colour samples one texel, which stays sharp at any distance.
            int k = colors[mesh.indices()[first + 1]] == color && colors[mesh.indices()[first + 2]] == color
                    ? 0
                    : i % 3;
            int texel = block(i / 3) + (k & 1) + (k >> 1) * side;
            int row = texel / side;
            buffers.corner(shading.vertexAt(i), buffers.texCoord((texel % side + 0.5) / side, (row + 0.5) / side));
        }
        buffers.writeTo(fxMesh);
    }

    public Image image(boolean withAlpha) {
        return images.computeIfAbsent(withAlpha, this::paint);
    }

    private Image paint(boolean withAlpha) {
        int[] colors = Objects.requireNonNull(mesh.colors());
        int opaque = withAlpha ? 0 : 0xFF000000;
        int[] texels = new int[side * side];
        for (int i = 0; i < side * side / 4; i++) {
            // Spare blocks repeat the last triangle, so that distant, blurred levels do not darken.
            int first = 3 * triangles[Math.min(i, triangles.length - 1)];
            int a = colors[mesh.indices()[first]] | opaque;
            int b = colors[mesh.indices()[first + 1]] | opaque;
            int c = colors[mesh.indices()[first + 2]] | opaque;
            int fourth = 0;
            for (int shift = 0; shift < 32; shift += 8) {
                fourth |= Math.max(0, Math.min(255, (b >> shift & 255) + (c >> shift & 255) - (a >> shift & 255)))
                        << shift;
            }
            texels[block(i)] = a;
            texels[block(i) + 1] = b;
            texels[block(i) + side] = c;
            texels[block(i) + side + 1] = fourth;
        }
        return Fx.image(side, side, texels);
    }

    /** Blocks follow a Z-order curve, so that the blurred levels mix triangles that are near one another. */
    private int block(int triangle) {
        int x = 0;
        int y = 0;
        for (int bit = 0; triangle >> (2 * bit) != 0; bit++) {
            x |= (triangle >> (2 * bit) & 1) << bit;
            y |= (triangle >> (2 * bit + 1) & 1) << bit;
        }
        return 2 * y * side + 2 * x;
    }
}
