package org.sightline.tool.transform;

import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.topology.PartKind;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.Scope;
import org.sightline.pick.ray.Hit;
import org.sightline.scene.Selection;
import org.sightline.workspace.Editor;
import org.sightline.workspace.Hover;

/**
 * Where a press would take hold of the selection itself.
 *
 * @param hit the surface there, if the point is not a vertex or an edge
 */
record Grip(Vec3 point, @Nullable Hit hit) {
    private static final int COLUMNS = 12;
    private static final int ROWS = 8;

    /** Empty where a drag is a marquee. {@code under} is what a click would take. */
    static Optional<Grip> at(Editor editor, Camera camera, Vec2 pixel, @Nullable Hover under) {
        Selection selection = editor.selection();
        if (selection.kind() != null) {
            return Optional.ofNullable(under)
                    .map(Hover::part)
                    .filter(part -> selection
                            .parts()
                            .getOrDefault(part.object(), new BitSet())
                            .get(part.part()))
                    .map(part -> new Grip(part.point(), null));
        }
        if (selection.isEmpty()) {
            return Optional.empty();
        }
        Hit hit = editor.queries().rays().first(camera, pixel, scopeOf(selection));
        if (hit == null) {
            // Someone aiming at a corner misses it by a pixel or two as often as not.
            return atCorner(editor, camera, pixel);
        }
        return isBackdrop(editor, camera, hit.indexed()) ? Optional.empty() : Optional.of(new Grip(hit.point(), hit));
    }

    /** The selected objects' vertex within a few pixels. */
    static Optional<Grip> atCorner(Editor editor, Camera camera, Vec2 pixel) {
        Selection selection = editor.selection();
        return selection.kind() != null || selection.isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(
                                editor.queries().parts().at(camera, pixel, PartKind.VERTEX, false, scopeOf(selection)))
                        .map(vertex -> new Grip(vertex.point(), null));
    }

    /** Whatever is not selected is not in the way either. */
    private static Scope scopeOf(Selection selection) {
        return Scope.of(indexed -> indexed.isPickable() && selection.covers(indexed.object()));
    }

    /**
     * Whether an object leaves no empty space to begin a marquee in: it fills most of the view, or it is a floor that
     * spans the view and came into the selection with the last marquee.
     */
    private static boolean isBackdrop(Editor editor, Camera camera, IndexedObject object) {
        Scope alone = Scope.of(object::equals);
        int covered = 0;
        BitSet columns = new BitSet();
        for (int row = 0; row < ROWS; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                Vec2 sample = new Vec2(camera.width() * (column + 0.5) / COLUMNS, camera.height() * (row + 0.5) / ROWS);
                Hit hit = object.isSurface()
                        ? editor.queries().rays().firstOn(object, camera.ray(sample), alone)
                        : editor.queries().rays().first(camera, sample, alone);
                if (hit != null) {
                    covered++;
                    columns.set(column);
                }
            }
        }
        Vec3 size = object.roughBounds().size();
        boolean floor = size.y() < 0.1 * Math.min(size.x(), size.z()) && columns.cardinality() >= COLUMNS / 2;
        boolean afterMarquee = editor.lastQuery
                .get()
                .filter(query -> query.outline().size() > 1)
                .isPresent();
        return covered > COLUMNS * ROWS / 2 || (floor && afterMarquee);
    }
}
