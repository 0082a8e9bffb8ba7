package org.sightline.tool.arrange;

import org.sightline.brick.StudGrid;
import org.sightline.camera.Camera;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.scene.AxisRotations;
import org.sightline.tool.transform.SelectionMover;
import org.sightline.workspace.Editor;

/** A step of the grid, along the world axis nearest to a way on the screen. */
public enum Nudge {
    LEFT("Nudge left", "Left", 0, -1),
    RIGHT("Nudge right", "Right", 0, 1),
    UP("Nudge up", "Up", 1, 1),
    DOWN("Nudge down", "Down", 1, -1),
    AWAY("Nudge away", "Page Up", 2, 1),
    NEARER("Nudge nearer", "Page Down", 2, -1);

    public final String label;
    public final String key;
    private final int way;
    private final int sign;

    Nudge(String label, String key, int way, int sign) {
        this.label = label;
        this.key = key;
        this.way = way;
        this.sign = sign;
    }

    /** Bricks go by the stud grid or, for less than a step, by single LDraw units. */
    public void apply(Editor editor, Camera camera, double steps) {
        Vec3 direction = direction(camera);
        StudGrid studs = steps < 1 ? StudGrid.UNITS : editor.options().studGrid.get();
        Vec3 offset = direction.times(
                editor.objects().bricks().areSelected()
                        ? (direction.y() == 0 ? studs.across : studs.up)
                        : steps * editor.gridStep(camera));
        editor.attempt(() -> editor.history().perform("Nudge", () -> new SelectionMover(editor).shifted(offset)));
    }

    /** The three ways get three different axes, however the camera is turned. */
    Vec3 direction(Camera camera) {
        Mat4 axes = AxisRotations.nearest(camera.orientation());
        Vec3 third = axes.column(2).y() != 0 ? Vec3.Y : axes.column(2).negated();
        return (way == 2 ? third : axes.column(way)).times(sign);
    }
}
