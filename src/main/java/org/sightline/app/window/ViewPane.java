package org.sightline.app.window;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.sightline.app.ui.Controls;
import org.sightline.camera.Camera;
import org.sightline.command.StandardView;
import org.sightline.tool.Toolbox;
import org.sightline.view.Viewport;

/** A viewport with a caption that says how it looks at the scene, and another while its picture is incomplete. */
final class ViewPane extends StackPane {
    final Viewport viewport;
    private final Label caption = Controls.label("", "view-caption");

    ViewPane(Toolbox toolbox, ViewOptions options) {
        viewport = new Viewport(toolbox);
        Label drawing = Controls.label("Drawing…", "view-caption");
        drawing.visibleProperty().bind(viewport.behindProperty());
        setAlignment(Pos.TOP_LEFT);
        setAlignment(drawing, Pos.BOTTOM_LEFT);
        getChildren().add(viewport);
        for (Label label : List.of(caption, drawing)) {
            label.setMouseTransparent(true);
            setMargin(label, new Insets(8));
            getChildren().add(label);
        }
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
        Camera camera = viewport.rig().pose();
        String lens = camera.isPerspective() ? "Perspective" : "Orthographic";
        caption.setText(Stream.of(StandardView.values())
                .filter(side -> side.direction.dot(camera.forward()) < 1e-9 - 1)
                .map(side -> side.label + " · " + lens)
                .findFirst()
                .orElse(lens));
        viewport.setAccessibleText("3D view, " + caption.getText());
    }
}
