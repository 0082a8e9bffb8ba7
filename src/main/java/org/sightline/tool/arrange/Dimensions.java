package org.sightline.tool.arrange;

import java.util.List;
import java.util.function.DoubleFunction;
import org.sightline.edit.Edit;
import org.sightline.edit.EditRefusedException;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.scene.AxisRotations;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.tool.transform.SelectionMover;
import org.sightline.workspace.Amounts;
import org.sightline.workspace.Editor;

/**
 * The width, height and depth of the selection. One object is measured along its own axes, so that a table keeps its
 * size as it is turned; each of those counts for the world axis nearest to it, so that height means height.
 *
 * @param box the tight box, in those axes
 */
public record Dimensions(Mat4 worldFromAxes, Box3 box) {
    /** Of a selection that is not empty. */
    public static Dimensions of(Editor editor) {
        Selection selection = editor.selection();
        List<SceneObject> tops = selection.kind() == null ? editor.selectedTops() : List.of();
        if (tops.size() == 1) {
            Quat rotation = tops.get(0)
                    .transform()
                    .changedTo(tops.get(0).worldFromModel())
                    .rotation();
            Mat4 worldFromAxes = Mat4.rotation(rotation)
                    .times(AxisRotations.nearest(rotation).inverse().orElseThrow());
            Box3 box = Box3.EMPTY;
            if (worldFromAxes.column(0).distanceTo(Vec3.X)
                            + worldFromAxes.column(1).distanceTo(Vec3.Y)
                    > 1e-6) {
                box = editor.queries()
                        .index()
                        .tightBounds(
                                editor.queries().index().indexed(selection.withDescendants()),
                                worldFromAxes.inverse().orElseThrow());
            }
            if (!box.isEmpty()) {
                return new Dimensions(worldFromAxes, box);
            }
        }
        return new Dimensions(Mat4.IDENTITY, editor.selectionBounds());
    }

    public Vec3 size() {
        return Amounts.denoised(box.size(), 0);
    }

    /** Gives the edit for any new size along an axis. Objects grow from their base, so they stay on what they stand on. */
    public DoubleFunction<Edit> resizing(Editor editor, int axis) {
        Vec3 origin = editor.selection().kind() == null
                ? box.center().with(1, box.min().y())
                : box.center();
        SelectionMover mover = new SelectionMover(editor, worldFromAxes.point(origin), worldFromAxes);
        Vec3 along = editor.options().keepProportions.get() ? Vec3.ONE : Vec3.axis(axis);
        double before = size().get(axis);
        boolean mayFlatten = editor.selection().kind() != null && !along.equals(Vec3.ONE);
        return wanted -> {
            if (before == 0 && wanted != 0) {
                throw new EditRefusedException("The selection is flat that way, so no stretch can give it that size.");
            }
            if (wanted < 0 || (wanted == 0 && !mayFlatten)) {
                throw new EditRefusedException("A size must be above 0. Object ▸ Mirror turns things over.");
            }
            return mover.stretched(along, before == 0 ? 1 : wanted / before);
        };
    }
}
