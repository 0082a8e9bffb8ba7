package org.sightline.tool.brick;

import java.util.Comparator;
import java.util.List;
import org.sightline.brick.StudGrid;
import org.sightline.edit.Placements;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.scene.AxisRotations;
import org.sightline.scene.Selection;
import org.sightline.workspace.Editor;

/** A turn of the selected bricks by 90°. One about the upright keeps them on the stud grid. */
public enum QuarterTurn {
    RIGHT("Turn right by 90°", 1, -1),
    LEFT("Turn left by 90°", 1, 1),
    FORWARDS("Tip forwards by 90°", 0, 1),
    SIDEWAYS("Tip sideways by 90°", 2, -1);

    public final String label;
    private final int axis;
    private final int sign;

    QuarterTurn(String label, int axis, int sign) {
        this.label = label;
        this.axis = axis;
        this.sign = sign;
    }

    public void apply(Editor editor) {
        Mat4 turn = AxisRotations.nearest(Quat.about(Vec3.axis(axis), sign * Math.PI / 2));
        editor.attempt(() -> editor.history()
                .perform(
                        label,
                        () -> Placements.move(
                                editor.selectedTops(), Placements.about(pivot(editor.selection()), turn))));
    }

    /** A point that is fixed in the most central part, so that four turns bring everything back. */
    public static Vec3 pivot(Selection selection) {
        List<Vec3> pivots = selection.withDescendants().stream()
                .filter(object -> !object.isGroup())
                .map(part -> part.worldFromModel().point(pivotIn(BrickBody.of(part.requireMesh()))))
                .toList();
        Vec3 middle = pivots.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / Math.max(1, pivots.size()));
        return pivots.stream()
                .min(Comparator.comparingDouble(point -> Math.rint(point.distanceTo(middle) / StudGrid.UNIT)))
                .orElse(middle);
    }

    /** The middle of a stud, or a corner between four. The middle of a 1 x 2 is neither. */
    private static Vec3 pivotIn(Box3 body) {
        boolean evenInX = Math.round(body.size().x() / StudGrid.STUDS.across) % 2 == 0;
        boolean evenInZ = Math.round(body.size().z() / StudGrid.STUDS.across) % 2 == 0;
        Vec3 aside = evenInX == evenInZ ? Vec3.ZERO : Vec3.axis(evenInX ? 0 : 2).times(StudGrid.HALVES.across);
        return body.center()
                .with(
                        1,
                        body.min().y()
                                + Math.min(StudGrid.HALVES.across, body.size().y()))
                .minus(aside);
    }
}
