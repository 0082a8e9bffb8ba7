package org.sightline.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sightline.camera.Camera;
import org.sightline.edit.solid.SolidEdits;
import org.sightline.event.Registration;
import org.sightline.event.Watched;
import org.sightline.math.Vec3;
import org.sightline.pick.screen.SectionPlane;
import org.sightline.scene.SceneObject;
import org.sightline.tool.ToolKind;
import org.sightline.tool.Toolbox;
import org.sightline.workspace.Amounts;
import org.sightline.workspace.Editor;
import org.sightline.workspace.LiveOperation;

/** Places the plane of a cut. The section plane stands in for it: it has the gizmo, and shows the cut with its caps. */
final class CutOperation {
    private static final List<String> DIRECTIONS = List.of("X", "Y (level)", "Z", "Tilted");
    private static final int TILTED = 3;

    private final Toolbox toolbox;
    private final Editor editor;
    private final Camera camera;
    private final Vec3 center;
    private final Watched<Integer> direction = new Watched<>(1);
    private final LiveOperation.Numbers place =
            LiveOperation.Numbers.of("At", LiveOperation.Quantity.LENGTH, Double.NEGATIVE_INFINITY, 0);
    private final Watched<Integer> kept = new Watched<>(0);
    private final Watched<Boolean> flipped = new Watched<>(false);

    private final Watched<String> advice = new Watched<>("");

    private SectionPlane plane;
    private boolean following;

    private CutOperation(Toolbox toolbox, Camera camera) {
        this.toolbox = toolbox;
        editor = toolbox.editor();
        this.camera = camera;
        center = editor.selectionBounds().center();
        plane = editor.section.get().orElseGet(() -> across(1));
    }

    static void begin(Toolbox toolbox, Camera camera, SolidEdits edits) {
        toolbox.editor().history().cancelGesture();
        new CutOperation(toolbox, camera).open(edits);
    }

    private void open(SolidEdits edits) {
        List<SceneObject> tops = editor.selectedTops();
        Optional<SectionPlane> before = editor.section.get();
        // The selection's own gizmo would be taken for the plane's.
        ToolKind tool = toolbox.chosen.get();
        toolbox.chosen.set(ToolKind.SELECT);
        show(plane);
        direction.addListener(axis -> change(
                axis == TILTED
                        ? new SectionPlane(
                                center,
                                plane.normal()
                                        .plus(plane.normal().perpendicular())
                                        .normalized())
                        : across(axis)));
        place.values()
                .get(0)
                .addListener(at -> change(new SectionPlane(
                        plane.point().plus(upwards().times(at - upwards().dot(plane.point()))), plane.normal())));
        flipped.addListener(
                unused -> change(new SectionPlane(plane.point(), plane.normal().negated())));
        LiveOperation.beginWithoutPreview(
                editor,
                "Cut by a plane",
                List.of(
                        new LiveOperation.Choice("Across", DIRECTIONS, direction),
                        place,
                        new LiveOperation.Choice("Keep", List.of("Both halves", "The half shown"), kept),
                        new LiveOperation.Flag("Show the other half", flipped),
                        new LiveOperation.Note(advice)),
                () -> edits.cut(tops, plane.point(), plane.normal(), kept.get() == 0));

        List<Registration> listening = new ArrayList<>();
        listening.add(editor.section.addListener(section ->
                section.ifPresentOrElse(this::show, () -> editor.operation.get().ifPresent(LiveOperation::cancel))));
        listening.add(editor.operation.addListener(ended -> {
            listening.forEach(Registration::remove);
            // A tool that has been chosen meanwhile stays, and a section that has been taken down stays down.
            if (toolbox.chosen.get() == ToolKind.SELECT) {
                toolbox.chosen.set(tool);
            }
            editor.section.set(editor.section.get().flatMap(still -> before));
        }));
    }

    /** Through the selection's middle, with the half that the camera is on cut away. */
    private SectionPlane across(int axis) {
        return new SectionPlane(center, Vec3.axis(axis).times(camera.forward().get(axis) > 0 ? -1 : 1));
    }

    /** The normal or its opposite, whichever makes the place along an axis a plain coordinate. */
    private Vec3 upwards() {
        return plane.normal().times(plane.normal().dot(Vec3.ONE) < 0 ? -1 : 1);
    }

    private void change(SectionPlane wanted) {
        if (!following) {
            show(wanted);
        }
    }

    private void show(SectionPlane shown) {
        plane = shown;
        following = true;
        direction.set(IntStream.range(0, 3)
                .filter(axis -> upwards().get(axis) > 1 - 1e-12)
                .findFirst()
                .orElse(TILTED));
        place.values().get(0).set(upwards().dot(plane.point()));
        following = false;
        advice.set(
                direction.get() == TILTED
                        ? "It is "
                                + Amounts.degrees(Math.rint(10
                                                * Math.toDegrees(Math.acos(
                                                        Math.abs(plane.normal().y()))))
                                        / 10)
                                + " from level. Ctrl tilts it in steps."
                        : "Drag the plane’s arrow to slide it, and a knob to tilt it.");
        editor.section.set(Optional.of(shown));
    }
}
