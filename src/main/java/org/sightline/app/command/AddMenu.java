package org.sightline.app.command;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sightline.app.ui.ObjectIcons;
import org.sightline.camera.Camera;
import org.sightline.command.CommandMenu;
import org.sightline.math.Box3;
import org.sightline.math.Ray;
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

/** The Add menu. A new shape suits the view's scale and stands on free ground near its target. */
final class AddMenu {
    private static final int[] COLORS = {0x62A8F5, 0xF2705B, 0xFFC145, 0x3CC4B2, 0x9D86F0, 0xA3D45F, 0xF48FB8};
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
            menu.add(kind.label(), ObjectIcons.of(kind).getDescription(), () -> editor.attempt(() -> add(kind)));
        }
    }

    private void add(ShapeKind kind) {
        editor.history().cancelGesture();
        Camera view = camera.get();
        double unit = Math.pow(
                10, Math.max(-2, Math.min(3, Math.rint(Math.log10(view.lens().heightAt(view.focus()) / 9)))));
        ShapeRecipe recipe = kind.recipeAtScale(unit);
        Mesh mesh = kind.build(recipe);
        Box3 box = IntStream.range(0, mesh.vertexCount())
                .mapToObj(mesh::position)
                .reduce(Box3.EMPTY, Box3::including, Box3::union);
        Vec3 place =
                freeGround(view.target(), box, unit).minus(new Vec3(0, box.min().y(), 0));
        Material paint = Material.of(Rgba.rgb(COLORS[added++ % COLORS.length]));
        editor.objects()
                .add(
                        "Add " + kind.label().toLowerCase(Locale.ROOT),
                        List.of(new ModelNode(Attributes.of(kind.label(), Transform.at(place), mesh, List.of(paint))
                                .withMesh(mesh, recipe))));
    }

    /** Walks a spiral out from the target until the shape's footprint covers nothing taller than a floor. */
    private Vec3 freeGround(Vec3 target, Box3 footprint, double unit) {
        for (int i = 0; i < PLACES_TRIED; i++) {
            double reach = 0.7 * unit * Math.sqrt(i);
            Vec3 spot = new Vec3(
                    rounded(target.x() + reach * Math.sin(i * GOLDEN_ANGLE), unit),
                    0,
                    rounded(target.z() + reach * Math.cos(i * GOLDEN_ANGLE), unit));
            double floor = heightUnder(spot, footprint, 3 * unit);
            if (floor < 0.25 * unit) {
                return spot.with(1, floor);
            }
        }
        return new Vec3(rounded(target.x(), unit), 0, rounded(target.z(), unit));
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
