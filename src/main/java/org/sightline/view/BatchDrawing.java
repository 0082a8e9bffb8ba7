package org.sightline.view;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.Shading;
import org.sightline.mesh.Solidity;
import org.sightline.scene.Rgba;
import org.sightline.scene.SceneObject;

/** Small, plain, neighbouring objects as one mesh, since every JavaFX node is a draw call. Colours come from a palette. */
final class BatchDrawing extends Drawing {
    private final Map<SceneObject, Look> members = new LinkedHashMap<>();
    private final TriangleMesh fxMesh = new TriangleMesh();
    private final ObservableValue<Color> sheen;
    private List<Integer> palette = List.of();
    private boolean stale = true;
    private boolean solid;

    /** {@code sheen} is the colour of highlights, or null for none. */
    BatchDrawing(ObservableValue<Color> sheen) {
        this.sheen = sheen;
    }

    void put(SceneObject object, Look look) {
        members.put(object, look);
        stale = true;
    }

    void remove(SceneObject object) {
        members.remove(object);
        stale = true;
    }

    int size() {
        return members.size();
    }

    @Override
    boolean refresh() {
        if (!stale) {
            return false;
        }
        stale = false;
        Look first = members.values().iterator().next();
        Vec3 origin = first.worldFromModel().point(first.mesh().corner(0, 0));
        Mat4 drawnFromWorld = Mat4.scale(Vec3.ONE.times(DrawnMesh.MAGNIFIED)).times(Mat4.translation(origin.negated()));
        Map<Integer, Integer> texels = new LinkedHashMap<>();
        Map<Mesh, Shading> shadings = new HashMap<>();
        MeshBuffers buffers = new MeshBuffers();
        for (Look look : members.values()) {
            Mesh mesh = look.mesh();
            Shading shading = shadings.computeIfAbsent(mesh, Shading::ofWhole);
            int base = buffers.vertices(mesh, shading, drawnFromWorld.times(look.worldFromModel()));
            boolean mirrored = look.worldFromModel().mirrors();
            int texel = 0;
            for (int corner = 0; corner < shading.cornerCount(); corner++) {
                if (corner == 0 || mesh.slot(corner / 3) != mesh.slot((corner - 1) / 3)) {
                    texel = texels.computeIfAbsent(
                            look.material(mesh.slot(corner / 3)).color().toArgb(), argb -> texels.size());
                }
                buffers.corner(base + shading.vertexAt(mirrored ? corner + 2 - 2 * (corner % 3) : corner), texel);
            }
        }
        solid = shadings.keySet().stream().allMatch(Solidity::isSolid);
        List<Integer> before = palette;
        palette = List.copyOf(texels.keySet());
        for (int texel = 0; texel < palette.size(); texel++) {
            buffers.texCoord((texel + 0.5) / paletteWidth(), 0.5);
        }
        buffers.writeTo(fxMesh);
        place(Mat4.translation(origin));
        return !palette.equals(before);
    }

    @Override
    int triangleCount() {
        return members.values().stream()
                .mapToInt(look -> look.mesh().triangleCount())
                .sum();
    }

    @Override
    boolean isSolid() {
        return solid;
    }

    @Override
    List<MeshView> views(boolean hidingRear) {
        PhongMaterial paint = palette.size() == 1
                ? Paints.paint(Rgba.argb(palette.get(0)), null)
                : Paints.paint(
                        Rgba.WHITE,
                        Fx.image(
                                paletteWidth(),
                                1,
                                Arrays.copyOf(
                                        palette.stream().mapToInt(argb -> argb).toArray(), paletteWidth())));
        paint.specularColorProperty().bind(sheen);
        return List.of(view(fxMesh, paint, hidingRear ? CullFace.BACK : CullFace.NONE));
    }

    @Override
    @Nullable
    Vec3 seeThroughCenter() {
        return null;
    }

    private int paletteWidth() {
        return Integer.highestOneBit(2 * palette.size() - 1);
    }
}
