package org.sightline.app.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.Refresher;
import org.sightline.app.ui.SelectionText;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.math.Vec4;
import org.sightline.workspace.CursorSpaces;
import org.sightline.workspace.Editor;

/** The cursor's point on its way from a model to the screen, with the matrix of each step. */
final class SpacesPanel extends VBox {
    private static final double HEIGHT_FOR_MATRICES = 860;

    private final Editor editor;
    private final List<Consumer<CursorSpaces>> readouts = new ArrayList<>();
    private final ToggleButton freeze = new ToggleButton("Freeze", new FontIcon(MaterialDesignS.SNOWFLAKE));
    private final Label note = Controls.paragraph("", "muted");
    private final VBox chain = Controls.styled(new VBox(), "chain");
    private final Label waiting =
            Controls.paragraph("Point at the scene to follow the cursor through every space.", "muted");
    private final CheckBox matrices = new CheckBox("Matrices");
    private boolean opened;

    SpacesPanel(Editor editor) {
        this.editor = editor;
        getStyleClass().addAll("form", "spaces");
        Controls.describe(freeze, "Freeze", "Leaves the last click’s ray, or the last marquee’s frustum, in the scene");
        freeze.setOnAction(event -> editor.frozen.set(freeze.isSelected() ? editor.lastQuery.get() : Optional.empty()));

        space("Pixel", spaces -> "x, y, window depth", spaces ->
                new double[] {spaces.pixel().x(), spaces.pixel().y(), spaces.windowDepth()});
        matrix("pixelFromNormalized", spaces -> Optional.of(spaces.camera().pixelFromNormalized()));
        space("Normalized", spaces -> "clip ÷ w", spaces -> numbers(spaces.normalized()));
        space("Clip", spaces -> "x, y, z, w", spaces -> numbers(spaces.clip()));
        matrix("clipFromEye", spaces -> Optional.of(spaces.camera().clipFromEye()));
        space("Eye", spaces -> "looking down −Z", spaces -> numbers(spaces.eye()));
        matrix("eyeFromWorld", spaces -> Optional.of(spaces.camera().eyeFromWorld()));
        space(
                "World",
                spaces -> spaces.surface() == null ? "metres, at the focus depth" : "metres, on the surface",
                spaces -> numbers(spaces.world()));
        matrix("worldFromModel", spaces -> surface(spaces).map(CursorSpaces.Surface::worldFromModel));
        space(
                "Model",
                spaces -> surface(spaces)
                        .map(on -> SelectionText.oneLine(on.name()) + ", triangle " + on.triangle())
                        .orElse("nothing under the cursor"),
                spaces -> surface(spaces).map(on -> numbers(on.model())).orElse(new double[0]));
        space("Ray, near", spaces -> "unproject(x, y, 0)", spaces -> numbers(spaces.nearPoint()));
        space("Ray, far", spaces -> "unproject(x, y, 1)", spaces -> numbers(spaces.farPoint()));
        Controls.setShown(chain, false);
        getChildren().addAll(Controls.row(freeze, Controls.growing(new Region()), matrices), note, waiting, chain);
        Refresher refresher = new Refresher(editor, this, this::refresh);
        Stream.of(editor.cursor, editor.lastQuery, editor.frozen)
                .forEach(watched -> watched.addListener(value -> refresher.request()));
    }

    /** The last numbers stay when the cursor leaves the view, so that they can be read at leisure. */
    private void refresh() {
        if (!opened) {
            // Nobody can scroll the panel while pointing at the scene, so it starts with no more than fits.
            matrices.setSelected(getScene().getHeight() >= HEIGHT_FOR_MATRICES);
            opened = true;
        }
        boolean frozen = editor.frozen.get().isPresent();
        freeze.setSelected(frozen);
        freeze.setDisable(!frozen && editor.lastQuery.get().isEmpty());
        note.setText(frozen ? "Orbit to see the query from the side." : "Click or drag in the view, then freeze.");
        editor.cursor.get().ifPresent(spaces -> {
            Controls.setShown(waiting, false);
            Controls.setShown(chain, true);
            readouts.forEach(readout -> readout.accept(spaces));
        });
    }

    private void space(
            String name, Function<CursorSpaces, String> remarkOf, Function<CursorSpaces, double[]> valuesOf) {
        Label title = Controls.label(name, "space-name");
        title.setMinWidth(USE_PREF_SIZE);
        Label remark = Controls.label("", "muted");
        Label values = Controls.label("", "figures");
        values.setAccessibleHelp(name);
        readouts.add(spaces -> {
            remark.setText(remarkOf.apply(spaces));
            values.setText(line(valuesOf.apply(spaces)));
        });
        chain.getChildren().add(Controls.styled(new VBox(Controls.row(title, remark), values), "space"));
    }

    private void matrix(String name, Function<CursorSpaces, Optional<Mat4>> matrixOf) {
        Label rows = Controls.label("", "figures", "muted");
        readouts.add(spaces ->
                rows.setText(matrixOf.apply(spaces).map(SpacesPanel::table).orElse("\n\n\n ")));
        VBox box = Controls.styled(new VBox(Controls.label("↑ " + name, "matrix-name"), rows), "matrix");
        matrices.selectedProperty().subscribe(shown -> Controls.setShown(rows, shown));
        chain.getChildren().add(box);
    }

    private static Optional<CursorSpaces.Surface> surface(CursorSpaces spaces) {
        return Optional.ofNullable(spaces.surface());
    }

    private static double[] numbers(Vec3 point) {
        return new double[] {point.x(), point.y(), point.z()};
    }

    private static double[] numbers(Vec4 point) {
        return new double[] {point.x(), point.y(), point.z(), point.w()};
    }

    private static String table(Mat4 matrix) {
        double[] m = matrix.toColumnMajor();
        return IntStream.range(0, 4)
                .mapToObj(row -> line(m[row], m[4 + row], m[8 + row], m[12 + row]))
                .collect(Collectors.joining("\n"));
    }

    private static String line(double... values) {
        return DoubleStream.of(values).mapToObj(SpacesPanel::figure).collect(Collectors.joining());
    }

    /** Nine characters wide whatever the number, so that columns stand still. */
    private static String figure(double value) {
        double size = Math.abs(value);
        if (size < 1e-12) {
            return " ".repeat(4) + "0" + " ".repeat(4);
        }
        return String.format(
                Locale.ROOT,
                size < 1e-3 || size >= 1e7 ? "%9.1e" : size < 1e3 ? "%9.3f" : size < 1e5 ? "%9.1f" : "%9.0f",
                value);
    }
}
