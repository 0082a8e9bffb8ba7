package org.sightline.tool.marker;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Mat4;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.scene.Change;
import org.sightline.scene.Rgba;
import org.sightline.scene.SceneObject;
import org.sightline.scene.SourceKeys;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.tool.overlay.OverlayColors;
import org.sightline.tool.overlay.WorldCanvas;
import org.sightline.workspace.Editor;

/** The marks that stand for cameras and lights, the same size at any distance. */
public final class Markers {
    private static final double REACH = 14;
    private static final double SIZE = 16;
    private static final Rgba LIGHT = Rgba.rgb(0xF5E27A);

    private final Editor editor;
    private @Nullable List<SceneObject> marked;

    public Markers(Editor editor) {
        this.editor = editor;
        editor.document().addListener(this::note);
    }

    private void note(Change change) {
        if (change instanceof Change.Tree tree && tree.member() != null) {
            tree.member().forEachInTree(object -> marked = isMarked(object) ? null : marked);
        } else if (change instanceof Change.Tree) {
            marked = null;
        }
    }

    private static boolean isMarked(SceneObject object) {
        return SceneCameras.isCamera(object) || object.attributes().source().has(SourceKeys.LIGHT);
    }

    Optional<SceneObject> at(Camera camera, Vec2 pixel) {
        ToDoubleFunction<SceneObject> distance =
                object -> Stream.of(Vec3.ZERO, new Vec3(0, 0, SceneCameras.isCamera(object) ? -1.4 : 0))
                        .flatMap(point -> camera.pixelOf(glyphOf(object, camera).point(point)).stream())
                        .mapToDouble(pixel::distanceTo)
                        .min()
                        .orElse(REACH);
        return shown(camera)
                .filter(object -> !object.isLocked() && distance.applyAsDouble(object) < REACH)
                .min(Comparator.comparingDouble(distance));
    }

    void draw(Camera camera, OverlayCanvas canvas) {
        WorldCanvas world = new WorldCanvas(canvas, camera);
        shown(camera).forEach(object -> {
            Mat4 matrix = object.worldFromModel();
            Mat4 glyph = glyphOf(object, camera);
            boolean isCamera = SceneCameras.isCamera(object);
            Rgba color = editor.selection().covers(object)
                    ? OverlayColors.SELECTED
                    : isCamera ? OverlayColors.NEUTRAL : LIGHT;
            List<Vec3> ends = isCamera ? pyramid() : rays(object);
            for (int i = 0; i < ends.size(); i += 2) {
                world.segment(glyph.point(ends.get(i)), glyph.point(ends.get(i + 1)), color, 1.5);
            }
            world.mark(matrix.column(3), color, "");
        });
    }

    private static Mat4 glyphOf(SceneObject object, Camera camera) {
        Mat4 matrix = object.worldFromModel();
        double size = SIZE * camera.unitsPerPixel(camera.depthOf(matrix.column(3)));
        return Mat4.ofColumns(
                matrix.column(0).normalized().times(size),
                matrix.column(1).normalized().times(size),
                matrix.column(2).normalized().times(size),
                matrix.column(3));
    }

    private static List<Vec3> pyramid() {
        List<Vec3> rim =
                List.of(new Vec3(-1, -0.7, -2), new Vec3(1, -0.7, -2), new Vec3(1, 0.7, -2), new Vec3(-1, 0.7, -2));
        return IntStream.range(0, 4)
                .boxed()
                .flatMap(i -> Stream.of(Vec3.ZERO, rim.get(i), rim.get(i), rim.get((i + 1) % 4)))
                .toList();
    }

    /** A star, with one long ray for a light that has a direction. */
    private static List<Vec3> rays(SceneObject light) {
        boolean aimed = !light.attributes()
                .source()
                .child(SourceKeys.LIGHT)
                .text("type", "")
                .equals("point");
        return List.of(
                Vec3.X.times(-0.7),
                Vec3.X.times(0.7),
                Vec3.Y.times(-0.7),
                Vec3.Y.times(0.7),
                Vec3.Z.times(0.7),
                Vec3.Z.times(aimed ? -3 : -0.7));
    }

    /** A camera that is being looked through is not shown. */
    private Stream<SceneObject> shown(Camera camera) {
        if (marked == null) {
            marked = editor.document().objects().stream()
                    .filter(Markers::isMarked)
                    .toList();
        }
        return marked.stream()
                .filter(object -> !object.isHidden()
                        && camera.depthOf(object.worldFromModel().column(3)) > 1e-6 * camera.focus());
    }
}
