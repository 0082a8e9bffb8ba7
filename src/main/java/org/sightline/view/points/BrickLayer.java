package org.sightline.view.points;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.Group;
import org.jspecify.annotations.Nullable;
import org.sightline.brick.Part;
import org.sightline.camera.Camera;
import org.sightline.pick.frustum.FrustumCulling;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.view.toolkit.Graphics3d;

/**
 * Draws a large brick model on a machine with no graphics card. Software OpenGL would work through every hidden stud, and
 * take many seconds for a frame.
 */
public final class BrickLayer {
    /** With fewer triangles, software OpenGL is quick enough, and its picture is smoother. */
    private static final int MANY = 150_000;

    public final Group root = new Group();

    private final SceneIndex index;
    private final Predicate<IndexedObject> opaque;
    private final ScreenQuads quads = new ScreenQuads();
    private final BitSet bricks = new BitSet();
    private @Nullable BrickRaster raster;
    private List<Object> sorted = List.of();
    private List<Object> shown = List.of();

    /** {@code opaque} says which other surfaces hide what lies behind them. */
    public BrickLayer(SceneIndex index, Predicate<IndexedObject> opaque) {
        this.index = index;
        this.opaque = opaque;
        root.getChildren().add(quads.view);
    }

    /** Whether a scene with these objects is one for this layer. */
    public static boolean suits(Stream<Attributes> objects) {
        return Graphics3d.hasNoGraphicsCard()
                && objects.filter(BrickLayer::isPlainBrick)
                                .mapToLong(brick ->
                                        Objects.requireNonNull(brick.mesh()).triangleCount())
                                .sum()
                        > MANY;
    }

    private static boolean isPlainBrick(Attributes object) {
        return Part.of(object).isPresent() && object.materials().stream().noneMatch(Material::hasMaps);
    }

    /** Whether the object with a number is one that it has {@linkplain #choose chosen}. */
    public boolean draws(int number) {
        return bricks.get(number);
    }

    /** Decides which objects it {@link #draws}, and touches no node. Unless it is {@code wanted}, it leaves the bricks to JavaFX. */
    public void choose(boolean wanted) {
        List<Object> scene = List.of(index.revision(), wanted);
        if (!scene.equals(sorted)) {
            sorted = scene;
            bricks.clear();
            if (wanted && suits(index.all().stream().map(each -> each.object().attributes()))) {
                index.all()
                        .forEach(each -> bricks.set(
                                each.number(), isPlainBrick(each.object().attributes())));
            }
        }
    }

    /** Draws what it has {@linkplain #choose chosen}. */
    public void show(Camera camera) {
        root.setVisible(!bricks.isEmpty() && camera.hasArea());
        if (!root.isVisible()) {
            raster = null;
        } else if (!shown.equals(List.of(sorted, camera)) || raster == null) {
            shown = List.of(sorted, camera);
            draw(ScreenQuads.forPicture(camera));
        }
    }

    private void draw(Camera camera) {
        if (raster == null) {
            raster = new BrickRaster(index);
        }
        List<IndexedObject> inView = FrustumCulling.objectsInView(index, camera);
        int[] argb = raster.draw(
                inView.stream().filter(each -> draws(each.number())).toList(),
                inView.stream()
                        .filter(each -> !draws(each.number()) && each.isSurface() && opaque.test(each))
                        .toList(),
                camera);
        quads.showPicture(camera, argb, raster::depthAt);
    }
}
