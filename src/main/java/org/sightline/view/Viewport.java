package org.sightline.view;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.paint.Color;
import javafx.stage.Window;
import org.sightline.camera.Camera;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.Solidity;
import org.sightline.mesh.Welding;
import org.sightline.pick.RegionPicker;
import org.sightline.scene.Attributes;
import org.sightline.scene.Change;
import org.sightline.scene.ModelNode;
import org.sightline.spatial.MeshIndex;
import org.sightline.tool.CameraRig;
import org.sightline.tool.Editor;
import org.sightline.tool.Inks;
import org.sightline.tool.ViewController;
import org.sightline.tool.WorldSketch;

/** One view of an editor's document, with its own camera, that takes the mouse. Several may share an editor. */
public final class Viewport extends javafx.scene.layout.Region {
    /** How much of a new scene's batches is put together in one frame, so that the window stays alive meanwhile. */
    private static final long TRIANGLES_PER_FRAME = 150_000;

    private final Editor editor;
    private final ViewController controller;
    private final SceneView sceneView;
    private final Marks marks;
    private final CanvasSketch sketch = new CanvasSketch();
    private final ViewCube cube;
    private final FrameClock clock = new FrameClock(this::frame);
    private final Pace pace = new Pace(this::settled);
    private final ObjectProperty<DrawStyle> drawStyle = new SimpleObjectProperty<>(DrawStyle.SHADED);
    private final BooleanProperty gridVisible = new SimpleBooleanProperty(true);
    private final BooleanProperty dark = new SimpleBooleanProperty(true);
    private final Label problem = new Label(Graphics3d.problem().orElse(""));
    private List<Object> sceneShown = List.of();

    private long framesDrawn;

    public Viewport(Editor editor) {
        this.editor = editor;
        controller = new ViewController(editor);
        sceneView = new SceneView(editor.queries().index());
        marks = new Marks(editor);
        cube = new ViewCube(controller.rig());
        problem.setWrapText(true);
        problem.setAlignment(Pos.CENTER);
        problem.setStyle("-fx-background-color: #282D36; -fx-text-fill: white; -fx-font-size: 15; -fx-padding: 60;");
        problem.setVisible(!problem.getText().isEmpty());
        getChildren().addAll(sceneView.node(), marks.view, sketch.canvas, cube.canvas, problem);

        setAccessibleText("3D view");
        setFocusTraversable(true);
        // The SubScene covers all of it, so no background need be painted. JavaFX believes that only of a region with a
        // fill, so it gets one of no area.
        setBackground(new Background(new BackgroundFill(Color.BLACK, null, new Insets(1e6))));
        setOpaqueInsets(Insets.EMPTY);
        setMinSize(0, 0);
        setPrefSize(800, 600);
        new InputAdapter(this, controller);
        listen();
    }

    /** Does the slow work of showing a model, on any thread, before it is put into a document. */
    public static void prepare(List<ModelNode> nodes) {
        List<Attributes> objects = new ArrayList<>();
        for (List<ModelNode> level = nodes;
                !level.isEmpty();
                level = level.stream().flatMap(node -> node.children().stream()).toList()) {
            level.forEach(node -> objects.add(node.attributes()));
        }
        objects.stream()
                .map(Attributes::mesh)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(Viewport::prepare);
        objects.forEach(object -> object.materials().forEach(Paints::imageOf));
    }

    /** Does the slow work of showing a mesh, on any thread. */
    public static void prepare(Mesh mesh) {
        if (mesh.normals() == null && mesh.triangleCount() > 50_000) {
            Welding.weldBeside(mesh, () -> MeshIndex.of(mesh));
        }
        if (MeshIndex.of(mesh).bvh().size() > Drawings.LARGEST_BATCHED) {
            DrawnMesh.shared(mesh);
            Solidity.isSolid(mesh);
        }
        if (mesh.triangleCount() > 200_000 && mesh.triangleCount() < 4_000_000) {
            // The first picture does not need edges and faces, but the first switch to them should not stall.
            // For the very largest meshes the memory is not worth spending on the chance.
            WeakReference<Mesh> whileOpen = new WeakReference<>(mesh);
            CompletableFuture.delayedExecutor(5, TimeUnit.SECONDS)
                    .execute(() -> Optional.ofNullable(whileOpen.get()).ifPresent(RegionPicker::prepareFaces));
        }
    }

    public ViewController controller() {
        return controller;
    }

    public CameraRig rig() {
        return controller.rig();
    }

    public ObjectProperty<DrawStyle> drawStyleProperty() {
        return drawStyle;
    }

    public BooleanProperty gridVisibleProperty() {
        return gridVisible;
    }

    /** Whether the background is dark rather than light. */
    public BooleanProperty darkProperty() {
        return dark;
    }

    /** The scene as it is seen now, without selection marks or gizmos. */
    public Image picture() {
        showScene(rig().camera(), Long.MAX_VALUE);
        return sceneView.picture(outputScale());
    }

    /** How many frames have been worked out; it stands still while nothing happens. */
    public long framesDrawn() {
        return framesDrawn;
    }

    @Override
    protected void layoutChildren() {
        rig().resize(getWidth(), getHeight());
        cube.canvas.relocate(getWidth() - ViewCube.SIZE - 6, 4);
        problem.resizeRelocate(0, 0, getWidth(), getHeight());
        if (!sceneView.hasSize(getWidth(), getHeight())) {
            // Waiting for the next pulse would show the old picture at the new size for a frame.
            frame(0);
        }
    }

    private void listen() {
        controller.addListener(clock::request);
        editor.document().addListener(change -> {
            sceneView.mirror().note(change);
            if (change instanceof Change.Tree) {
                pace.reset();
            }
        });
        Stream.of(editor.hover, editor.frozen, editor.measurement)
                .forEach(watched -> watched.addListener(value -> clock.request()));
        Stream.of(drawStyle, gridVisible, visibleProperty(), sceneProperty())
                .forEach(property -> property.subscribe((before, now) -> clock.request()));
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::renderScaleXProperty)
                .subscribe((before, now) -> clock.request());
        dark.subscribe(value -> {
            sceneView.setDark(value);
            cube.setDark(value);
            clock.request();
        });
    }

    private void settled() {
        if (marks.isWaiting() || sceneView.isDraft()) {
            clock.request();
        }
    }

    private void frame(double seconds) {
        if (getScene() == null || !isVisible() || problem.isVisible() || getWidth() < 1 || getHeight() < 1) {
            sceneView.mirror().tidy();
            return;
        }
        if (framesDrawn++ == 0) {
            // Not before: until a node is shown, JavaFX lets any thread own it.
            editor.queries().index().rebuildInBackground(Platform::runLater);
        }
        controller.advance(seconds);
        Camera camera = rig().camera();
        boolean changed = showScene(camera, TRIANGLES_PER_FRAME);
        pace.frame(changed, camera, controller.isDraggingScene(), seconds);
        if (changed && sceneView.mirror().trianglesArrived() >= TRIANGLES_PER_FRAME) {
            pace.hurry();
        }
        sceneView.setDraft(pace.wantsDraft());
        marks.show(camera, outputScale(), pace.isMoving());
        if (marks.lacksSelection() && editor.selection().kind() == null) {
            new WorldSketch(sketch, camera).box(editor.selectionBounds(), Inks.SELECTED);
        }
        controller.draw(sketch);
        sketch.flush(getWidth(), getHeight());
        cube.canvas.setVisible(!rig().isDirectionLocked());
        cube.paint();
        if (controller.isWalking() || marks.isOutlining()) {
            clock.request();
        }
    }

    /** Returns whether anything changed. Left alone, the SubScene is not rendered again when only overlays change. */
    private boolean showScene(Camera camera, long budget) {
        List<Object> state =
                List.of(camera, editor.queries().index().revision(), drawStyle.get(), gridVisible.get(), dark.get());
        if (state.equals(sceneShown)) {
            return false;
        }
        boolean complete = sceneView.show(camera, drawStyle.get(), gridVisible.get(), true, budget);
        sceneShown = complete ? state : List.of();
        if (!complete) {
            clock.request();
        }
        return true;
    }

    private double outputScale() {
        return getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getRenderScaleX();
    }
}
