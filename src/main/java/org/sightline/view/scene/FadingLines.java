package org.sightline.view.scene;

import java.util.Arrays;
import java.util.function.BiFunction;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.screen.ScreenPolygon;
import org.sightline.scene.Rgba;
import org.sightline.view.mesh.MeshBuffers;
import org.sightline.view.toolkit.Fx;

/** Lines of one colour in the 3D scene that fade along their length. JavaFX has no line width, so they are strips. */
final class FadingLines {
    private static final int SHADES = 64;

    private final TriangleMesh mesh = new TriangleMesh();
    private final PhongMaterial paint = new PhongMaterial();
    final MeshView view = Fx.meshView(mesh, paint, CullFace.NONE);

    private final double width;
    private final MeshBuffers buffers = new MeshBuffers();

    FadingLines(Rgba color, double width) {
        this.width = width;
        setColor(color);
    }

    void setColor(Rgba color) {
        int[] ramp = new int[SHADES];
        Arrays.setAll(ramp, i -> color.withOpacity(i / (SHADES - 1.0)).toArgb());
        paint.setDiffuseMap(Fx.image(SHADES, 1, ramp));
    }

    /** Adds a clipped segment; {@code stagePoint} takes a pixel and a depth to the space that is drawn in. */
    void add(ScreenPolygon segment, double[] opacities, BiFunction<Vec2, Double, Vec3> stagePoint) {
        Vec2 along = segment.pixel(1).minus(segment.pixel(0)).normalized();
        Vec2 aside = new Vec2(-along.y(), along.x()).times(width / 2);
        int first = buffers.vertexCount();
        for (int end = 0; end < 2; end++) {
            buffers.vertex(stagePoint.apply(segment.pixel(end).plus(aside), segment.depth(end)), Vec3.Z);
            buffers.vertex(stagePoint.apply(segment.pixel(end).minus(aside), segment.depth(end)), Vec3.Z);
            buffers.texCoord((0.5 + opacities[end] * (SHADES - 1)) / SHADES, 0.5);
        }
        for (int corner : new int[] {0, 1, 2, 2, 1, 3}) {
            buffers.corner(first + corner, (first + corner) / 2);
        }
    }

    /** Shows the segments added since the last time. */
    void flush() {
        view.setVisible(buffers.vertexCount() > 0);
        if (view.isVisible()) {
            buffers.writeTo(mesh);
        }
        buffers.clear();
    }
}
