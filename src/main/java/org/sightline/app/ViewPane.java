package org.sightline.app;

import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.sightline.app.ui.Controls;
import org.sightline.camera.Camera;
import org.sightline.math.Vec3;
import org.sightline.tool.Editor;
import org.sightline.view.Viewport;

/** A viewport with a caption that says how it looks at the scene. */
final class ViewPane extends StackPane {
    /** The six straight views, named for the side of the scene that they show. */
    enum Side {
        FRONT("Front", Vec3.Z, "Numpad 1"),
        RIGHT("Right", Vec3.X, "Numpad 3"),
        TOP("Top", Vec3.Y, "Numpad 7"),
        BACK("Back", Vec3.Z.negated(), "Shortcut+Numpad 1"),
        LEFT("Left", Vec3.X.negated(), "Shortcut+Numpad 3"),
        BOTTOM("Bottom", Vec3.Y.negated(), "Shortcut+Numpad 7");

        final String label;
        final String key;

        @SuppressWarnings("ImmutableEnumChecker") // A record of three doubles.
        final Vec3 direction;

        Side(String label, Vec3 direction, String key) {
            this.label = label;
            this.direction = direction;
            this.key = key;
        }
    }

    final Viewport viewport;
    private final Label caption = Controls.label("", "view-caption");

    ViewPane(Editor editor, ViewOptions options) {
        viewport = new Viewport(editor);
        caption.setMouseTransparent(true);
        setAlignment(Pos.TOP_LEFT);
        setMargin(caption, new Insets(8));
        getChildren().addAll(viewport, caption);
        viewport.visibleProperty().bind(visibleProperty());
        viewport.rig().addListener(this::describe);
        options.addListener(() -> follow(options));
        follow(options);
        describe();
    }

    private void follow(ViewOptions options) {
        viewport.drawStyleProperty().set(options.drawStyle.get());
        viewport.gridVisibleProperty().set(options.grid.get());
        viewport.darkProperty().set(options.dark.get());
        caption.setVisible(options.quad.get());
    }

    private void describe() {
        Camera camera = viewport.rig().camera();
        String lens = camera.isPerspective() ? "Perspective" : "Orthographic";
        caption.setText(Stream.of(Side.values())
                .filter(side -> side.direction.dot(camera.forward()) < 1e-9 - 1)
                .map(side -> side.label + " · " + lens)
                .findFirst()
                .orElse(lens));
        viewport.setAccessibleText("3D view, " + caption.getText());
    }
}
