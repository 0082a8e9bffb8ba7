package org.sightline.app.window;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.sightline.app.file.Framing;
import org.sightline.camera.Camera;
import org.sightline.camera.Lens;
import org.sightline.camera.Navigation;
import org.sightline.command.StandardView;
import org.sightline.math.Vec3;
import org.sightline.tool.Toolbox;
import org.sightline.view.Viewport;
import org.sightline.workspace.CameraRig;

/** The perspective view alone, or with top, front and right views beside it. */
public final class ViewArea extends Region implements Framing {
    private static final List<StandardView> SIDES = List.of(StandardView.TOP, StandardView.FRONT, StandardView.RIGHT);
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final double GAP = 2;

    private final Toolbox toolbox;
    private final ViewOptions options;
    private Consumer<Viewport> setUp = viewport -> {};
    private final ViewPane main;

    /** Made when first needed and then kept, so that their drawings need not be made again. */
    private final List<ViewPane> straight = new ArrayList<>();

    private ViewPane current;

    public ViewArea(Toolbox toolbox, ViewOptions options) {
        this.toolbox = toolbox;
        this.options = options;
        getStyleClass().add("views");
        setMinSize(0, 0);
        main = new ViewPane(toolbox, options);
        current = main;
        adopt(main);
        options.quad.addListener(quad -> arrange());
        arrange();
    }

    public ViewOptions options() {
        return options;
    }

    /** Gives an action every viewport, now and as more are made. */
    public void forEveryViewport(Consumer<Viewport> action) {
        setUp = setUp.andThen(action);
        panes().forEach(pane -> action.accept(pane.viewport));
    }

    /** The viewport last under the mouse, on which view commands act. */
    public Viewport current() {
        return current.viewport;
    }

    public Viewport main() {
        return main.viewport;
    }

    /** The main viewport, and then the others that are showing. */
    public List<Viewport> showing() {
        return panes().filter(Node::isVisible).map(pane -> pane.viewport).toList();
    }

    @Override
    public void showScene(@Nullable Camera camera) {
        main().rig()
                .set(camera != null ? camera : Camera.lookingAt(Navigation.THREE_QUARTER_VIEW.times(10), Vec3.ZERO));
        if (camera == null) {
            main().rig().frameAll();
        }
        aimStraightViews();
    }

    @Override
    public void showSelection() {
        showing().forEach(viewport -> viewport.rig().bringSelectionIntoView());
    }

    @Override
    protected void layoutChildren() {
        if (!options.quad.get()) {
            main.resizeRelocate(0, 0, getWidth(), getHeight());
            return;
        }
        double width = Math.max(0, Math.floor((getWidth() - GAP) / 2));
        double height = Math.max(0, Math.floor((getHeight() - GAP) / 2));
        List<ViewPane> order = List.of(straight.get(0), main, straight.get(1), straight.get(2));
        for (int i = 0; i < order.size(); i++) {
            order.get(i).resizeRelocate(i % 2 == 0 ? 0 : width + GAP, i < 2 ? 0 : height + GAP, width, height);
        }
    }

    private Stream<ViewPane> panes() {
        return Stream.concat(Stream.of(main), straight.stream());
    }

    private void arrange() {
        boolean quad = options.quad.get();
        while (quad && straight.size() < SIDES.size()) {
            ViewPane pane = new ViewPane(toolbox, options);
            pane.viewport.rig().setDirectionLocked(true);
            straight.add(pane);
            adopt(pane);
        }
        straight.forEach(pane -> pane.setVisible(quad));
        makeCurrent(main);
        requestLayout();
        aimStraightViews();
    }

    private void aimStraightViews() {
        for (int i = 0; options.quad.get() && i < SIDES.size(); i++) {
            CameraRig rig = straight.get(i).viewport.rig();
            if (getWidth() > 0) {
                // Framing depends on the shape of the view, which may not have been laid out yet.
                rig.resize(getWidth() / 2, getHeight() / 2);
            }
            rig.set(Camera.lookingAt(SIDES.get(i).direction, Vec3.ZERO).withLens(new Lens.Orthographic(1)));
            rig.frameAll();
            straight.get(i).viewport.requestLayout();
        }
    }

    private void adopt(ViewPane pane) {
        pane.setOnMouseEntered(event -> makeCurrent(pane));
        pane.viewport.focusedProperty().subscribe(focused -> {
            if (focused && pane.viewport.isFocusVisible()) {
                makeCurrent(pane);
            }
        });
        setUp.accept(pane.viewport);
        getChildren().add(pane);
    }

    private void makeCurrent(ViewPane chosen) {
        current = chosen;
        panes().forEach(pane -> pane.pseudoClassStateChanged(CURRENT, pane == chosen && options.quad.get()));
    }
}
