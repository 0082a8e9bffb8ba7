package org.sightline.app.command;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sightline.app.ui.ObjectIcons;
import org.sightline.camera.Camera;
import org.sightline.command.CommandMenu;
import org.sightline.math.Box3;
import org.sightline.math.Ray;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.pick.index.Scope;
import org.sightline.pick.ray.Hit;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.scene.ShapeRecipe;
import org.sightline.scene.Transform;
import org.sightline.shape.ShapeKind;
import org.sightline.workspace.Editor;

/** The Add menu. A new shape suits the view's scale and stands in plain view, on free ground if there is any. */
final class AddMenu {
    /** None is near the orange of the selection. */
    private static final int[] COLORS = {0x62A8F5, 0x3CC4B2, 0x9D86F0, 0x7CC46B, 0xB4BECD, 0x5C7CE0};

    private static final int PLACES_TRIED = 60;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private final Editor editor;
    private final Supplier<Camera> camera;
    private int added;

    AddMenu(Editor editor, Supplier<Camera> camera) {
        this.editor = editor;
        this.camera = camera;
    }

    void fill(CommandMenu menu) {
        for (ShapeKind kind : ShapeKind.values()) {
            menu.add(kind.label(), ObjectIcons.of(kind).getDescription(), () -> editor.attempt(() -> add(kind)))
                    .asJob(editor.jobs());
        }
    }

    private void add(ShapeKind kind) {
        editor.history().cancelGesture();
        Camera view = camera.get();
        double unit = editor.unit()
                .powerOfTenNear(Math.max(0.01, Math.min(1000, view.lens().heightAt(view.focus()) / 9)));
        ShapeRecipe recipe = kind.recipeAtScale(unit);
        Mesh mesh = kind.build(recipe);
        Box3 box = IntStream.range(0, mesh.vertexCount())
                .mapToObj(mesh::position)
                .reduce(Box3.EMPTY, Box3::including, Box3::union);
        Vec3 place = freeGround(view, box, unit).orElseGet(() -> beforeEverything(view, box));
        Material paint = Material.of(Rgba.rgb(COLORS[added++ % COLORS.length]));
        editor.objects()
                .add(
                        "Add " + kind.label().toLowerCase(Locale.ROOT),
                        List.of(new ModelNode(Attributes.of(kind.label(), Transform.at(place), mesh, List.of(paint))
                                .withMesh(mesh, recipe))));
    }

    /** Walks a spiral out from the target until the shape would be seen, and cover nothing taller than a floor. */
    private Optional<Vec3> freeGround(Camera view, Box3 footprint, double unit) {
        Vec3 target = view.target();
        for (int i = 0; i < PLACES_TRIED; i++) {
            double reach = Math.max(0.7 * unit, view.lens().heightAt(view.focus()) / 20) * Math.sqrt(i);
            Vec3 spot = new Vec3(
                    rounded(target.x() + reach * Math.sin(i * GOLDEN_ANGLE), unit),
                    0,
                    rounded(target.z() + reach * Math.cos(i * GOLDEN_ANGLE), unit));
            double floor = heightUnder(spot, footprint, 3 * unit);
            Vec3 place = spot.with(1, floor - footprint.min().y());
            if (floor < 0.25 * unit
                    && IntStream.range(0, 8)
                            .allMatch(corner -> isSeen(
                                    view, place.plus(footprint.corner(corner).times(0.6))))) {
                return Optional.of(place);
            }
        }
        return Optional.empty();
    }

    private boolean isSeen(Camera view, Vec3 point) {
        Vec3 pixel = view.project(point).orElse(new Vec3(-1, -1, 0));
        if (pixel.x() < 0
                || pixel.y() < 0
                || pixel.x() > view.width()
                || pixel.y() > view.height()
                || editor.section
                        .get()
                        .filter(plane -> plane.heightOf(point) > 0)
                        .isPresent()) {
            return false;
        }
        Hit hit = editor.queries().rays().first(view, new Vec2(pixel.x(), pixel.y()), Scope.SHOWN);
        // A flat shape lies on the floor, and is not behind it.
        return hit == null || view.depthOf(hit.point()) > view.depthOf(point) - view.unitsPerPixel(view.depthOf(point));
    }

    /** In the middle of the view, in front of whatever is there. */
    private Vec3 beforeEverything(Camera view, Box3 box) {
        Hit hit = editor.queries().rays().first(view, new Vec2(view.width() / 2, view.height() / 2), Scope.SHOWN);
        return hit == null
                ? view.target()
                : hit.point().minus(view.forward().times(box.size().length() / 2));
    }

    private double heightUnder(Vec3 spot, Box3 footprint, double from) {
        double highest = 0;
        for (int x = -2; x <= 2; x++) {
            for (int z = -2; z <= 2; z++) {
                Vec3 above = spot.plus(new Vec3(
                        0.55 * x * footprint.max().x(),
                        from,
                        0.55 * z * footprint.max().z()));
                Hit hit = editor.queries().rays().first(Ray.from(above, Vec3.Y.negated()), Scope.SHOWN);
                highest = hit == null ? highest : Math.max(highest, hit.point().y());
            }
        }
        return highest;
    }

    private static double rounded(double value, double unit) {
        return Math.rint(4 * value / unit) * unit / 4 + 0.0;
    }
}
