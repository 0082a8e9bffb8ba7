package org.sightline.app.panel.inspector;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.Notation;
import org.sightline.app.ui.NumberField;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;
import org.sightline.workspace.Editor;

/** The lens of the selected cameras. */
final class CameraSection extends SourceSection {
    private static final String PERSPECTIVE = "perspective";
    private static final String ORTHOGRAPHIC = "orthographic";

    private final Label heading = Controls.label("", "heading");
    private final NumberField angle = new NumberField(
                    editor,
                    "Vertical angle of view",
                    Notation.DEGREES,
                    () -> 0.2,
                    () -> adjust("Set angle of view", CameraSection::angleOf, CameraSection::withAngle))
            .within(1, 170, false);
    private final NumberField height = lengthField(
                    "Height of the view",
                    () -> adjust("Set height of the view", CameraSection::heightOf, CameraSection::withHeight))
            .within(1e-6, 1e9, false);
    private final HBox angleRow = Controls.formRow("Angle", angle);
    private final HBox heightRow = Controls.formRow("Height", height);

    CameraSection(Editor editor) {
        super(editor, SourceKeys.CAMERA);
        getChildren()
                .addAll(
                        heading,
                        angleRow,
                        heightRow,
                        Controls.paragraph("View ▸ Look through the camera shows what it sees.", "muted"));
    }

    @Override
    void show(List<SourceData> cameras) {
        boolean perspective = cameras.stream().allMatch(camera -> camera.has(PERSPECTIVE));
        boolean orthographic = cameras.stream().allMatch(camera -> camera.has(ORTHOGRAPHIC));
        heading.setText(perspective ? "Perspective camera" : orthographic ? "Orthographic camera" : "Camera");
        angle.show(cameras, CameraSection::angleOf);
        height.show(cameras, CameraSection::heightOf);
        Controls.setShown(angleRow, perspective);
        Controls.setShown(heightRow, orthographic);
    }

    private static double angleOf(SourceData camera) {
        return Math.toDegrees(camera.child(PERSPECTIVE).number("yfov", 0));
    }

    private static SourceData withAngle(SourceData camera, double degrees) {
        return camera.has(PERSPECTIVE)
                ? camera.with(PERSPECTIVE, camera.child(PERSPECTIVE).with("yfov", Math.toRadians(degrees)))
                : camera;
    }

    private static double heightOf(SourceData camera) {
        return 2 * Math.abs(camera.child(ORTHOGRAPHIC).number("ymag", 0));
    }

    /** The width keeps its proportion. */
    private static SourceData withHeight(SourceData camera, double height) {
        SourceData lens = camera.child(ORTHOGRAPHIC);
        double aspect = heightOf(camera) > 0 ? 2 * lens.number("xmag", 0) / heightOf(camera) : 1;
        return camera.has(ORTHOGRAPHIC)
                ? camera.with(ORTHOGRAPHIC, lens.with("ymag", height / 2).with("xmag", aspect * height / 2))
                : camera;
    }
}
