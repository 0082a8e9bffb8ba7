package org.sightline.view;

import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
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
import org.sightline.event.Registration;
import org.sightline.scene.Change;
import org.sightline.tool.Toolbox;
import org.sightline.tool.input.ViewController;
import org.sightline.view.overlay.InteractionLayer;
import org.sightline.view.overlay.ViewCube;
import org.sightline.view.scene.DrawStyle;
import org.sightline.view.scene.SceneMirror;
import org.sightline.view.scene.SceneView;
import org.sightline.view.toolkit.FrameClock;
import org.sightline.view.toolkit.Fx;
import org.sightline.view.toolkit.Graphics3d;
import org.sightline.workspace.CameraRig;
import org.sightline.workspace.Editor;

/**
 * One view of an editor's document, with its own camera: a {@link SceneView} under an {@link InteractionLayer}. Several
 * may share an editor. It asks for a frame only when something has changed.
 */
public final class Viewport extends javafx.scene.layout.Region {
    /** How much of a new scene's batches is put together in a frame, so that the window stays alive meanwhile. */
    private static final long TRIANGLES_PER_FRAME = 10_000;

    /** For how long a pulse that draws nothing new works towards the next picture. */
    private static final long WORK_AHEAD_NANOS = 20_000_000;

    /** JavaFX may take long over a frame, so while nothing else changes, one is drawn only for so many new triangles. */
    private static final long TRIANGLES_WORTH_A_FRAME = 150_000;

    /** With so many in view, the frame after an edit may take seconds. */
    private static final long TRIANGLES_WORTH_A_WARNING = 1_000_000;

    private final Editor editor;
    private final InteractionLayer interaction;
    private final SceneView sceneView;
    private final Registration listening;
    private final ViewCube cube;
    private final FrameClock clock = new FrameClock(this::frame);
    private final Runnable resume = this::resume;
    private final DraftPolicy draftPolicy = new DraftPolicy(this::settled);
    private final ObjectProperty<DrawStyle> drawStyle = new SimpleObjectProperty<>(DrawStyle.SHADED);
    private final BooleanProperty gridVisible = new SimpleBooleanProperty(true);
    private final BooleanProperty dark = new SimpleBooleanProperty(true);
    private final ReadOnlyBooleanWrapper behind = new ReadOnlyBooleanWrapper();
    private final Label problem = new Label(Graphics3d.problem().orElse(""));
    private List<Object> sceneShown = List.of();
    private boolean sceneComplete;
    private long revisionSeen;
    private boolean warned;
    private long framesDrawn;
    private boolean closed;

    public Viewport(Toolbox toolbox) {
        editor = toolbox.editor();
        interaction = new InteractionLayer(toolbox, this);
        sceneView = new SceneView(editor.queries().index());
        cube = new ViewCube(rig());
        problem.setWrapText(true);
        problem.setAlignment(Pos.CENTER);
        problem.setStyle("-fx-background-color: #282D36; -fx-text-fill: white; -fx-font-size: 15; -fx-padding: 60;");
        problem.setVisible(!problem.getText().isEmpty());
        getChildren().addAll(sceneView.node(), interaction.node(), cube.canvas, problem);

        setAccessibleText("3D view");
        setFocusTraversable(true);
        // The SubScene covers all of it, so no background need be painted. JavaFX believes that only of a region with a
        // fill, so it gets one of no area.
        setBackground(new Background(new BackgroundFill(Color.BLACK, null, new Insets(1e6))));
        setOpaqueInsets(Insets.EMPTY);
        setMinSize(0, 0);
        setPrefSize(800, 600);
        listening = listen();
    }

    /** Stops listening to the editor and drawing, so that the view can be collected while the editor lives on. */
    public void close() {
        closed = true;
        listening.remove();
        interaction.close();
        getChildren().clear();
        setBackground(null);
        setOpaqueInsets(null);
    }

    public ViewController controller() {
        return interaction.controller();
    }

    public CameraRig rig() {
        return controller().rig();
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

    /** Whether the picture of a large scene is incomplete or outdated, and the next frames will mend that. */
    public ReadOnlyBooleanProperty behindProperty() {
        return behind.getReadOnlyProperty();
    }

    /** The scene as it is seen now, without selection marks or gizmos. */
    public Image picture() {
        showScene(rig().camera(), SceneMirror.UNLIMITED);
        return sceneView.picture(Fx.outputScale(this));
    }

    /** How many frames have been worked out; it stands still while nothing happens. */
    public long framesDrawn() {
        return framesDrawn;
    }

    @Override
    protected void layoutChildren() {
        if (waitsForJob()) {
            return;
        }
        rig().resize(getWidth(), getHeight());
        cube.canvas.relocate(getWidth() - ViewCube.SIZE - 6, 4);
        problem.resizeRelocate(0, 0, getWidth(), getHeight());
        if (!sceneView.hasSize(getWidth(), getHeight()) && !editor.jobs().areNeeded()) {
            // Waiting for the next pulse shows the old picture at the new size for a frame. Views of a large scene must
            // take turns.
            frame(0);
        }
    }

    private Registration listen() {
        interaction.addListener(clock::request);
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
        return Registration.all(
                editor.document().addListenerForAnyThread(change -> {
                    sceneView.mirror().note(change);
                    if (change instanceof Change.Tree) {
                        draftPolicy.reset();
                    }
                }),
                editor.jobs().addFinisher(this::prepareAhead));
    }

    private boolean waitsForJob() {
        if (editor.jobs().isLent()) {
            editor.jobs().whenFree(resume);
            return true;
        }
        return false;
    }

    private void resume() {
        if (!sceneView.hasSize(getWidth(), getHeight())) {
            requestLayout();
        }
        clock.request();
    }

    /** On a job's thread. */
    private void prepareAhead() {
        if (!isOnScreen()) {
            sceneView.mirror().tidyAhead();
        } else if (!stateWith(rig().camera()).equals(sceneShown)) {
            sceneView.mirror().prepareAhead(rig().camera(), drawStyle.get());
        }
    }

    private boolean isOnScreen() {
        return getScene() != null && isVisible() && !problem.isVisible() && getWidth() >= 1 && getHeight() >= 1;
    }

    private void rebuildInBackground() {
        editor.queries()
                .index()
                .rebuildInBackground(
                        swap -> Platform.runLater(() -> editor.jobs().run("Indexing", swap)));
    }

    private void settled() {
        if (interaction.isWaiting() || sceneView.isDraft()) {
            clock.request();
        }
    }

    private void frame(double sinceLastFrame) {
        if (closed || waitsForJob()) {
            return;
        }
        if (!isOnScreen()) {
            sceneView.mirror().tidy();
            return;
        }
        if (framesDrawn++ == 0) {
            // Not before: until a node is shown, JavaFX lets any thread own it.
            rebuildInBackground();
        }

        if (warnsOfSlowFrame()) {
            return;
        }
        // The frame that warned has not set the view in motion.
        double seconds = warned ? 0 : sinceLastFrame;
        warned = false;
        interaction.advance(seconds);
        Camera camera = rig().camera();
        boolean changed = showScene(camera, TRIANGLES_PER_FRAME);
        behind.set(!sceneComplete && editor.jobs().areNeeded());
        draftPolicy.frame(changed, camera, interaction.isDraggingScene(), seconds);
        if (changed && sceneView.mirror().trianglesArrived() >= TRIANGLES_WORTH_A_FRAME) {
            draftPolicy.hurry();
        }
        sceneView.setDraft(draftPolicy.wantsDraft());
        interaction.draw(draftPolicy.isMoving());
        cube.canvas.setVisible(!rig().isDirectionLocked());
        cube.paint();
    }

    /** Leaves the window a quick frame to say so, and to take down the Cancel button of a job that has ended. */
    private boolean warnsOfSlowFrame() {
        long before = revisionSeen;
        revisionSeen = editor.queries().index().revision();
        if (revisionSeen == before
                || behind.get()
                || interaction.isDraggingScene()
                || sceneView.mirror().trianglesInView() < TRIANGLES_WORTH_A_WARNING) {
            return false;
        }
        warned = true;
        behind.set(true);
        clock.request();
        return true;
    }

    /** All that the scene's picture depends on. */
    private List<Object> stateWith(Camera camera) {
        return List.of(
                camera,
                editor.queries().index().revision(),
                drawStyle.get(),
                gridVisible.get(),
                dark.get(),
                editor.unit());
    }

    /** Returns whether anything changed. Left alone, the SubScene is not rendered again when only overlays change. */
    private boolean showScene(Camera camera, long budget) {
        List<Object> state = stateWith(camera);
        if (state.equals(sceneShown) && sceneComplete) {
            return false;
        }
        if (state.equals(sceneShown)
                && budget != SceneMirror.UNLIMITED
                && !sceneView.mirror().workAhead(WORK_AHEAD_NANOS, TRIANGLES_WORTH_A_FRAME)) {
            clock.request();
            return true;
        }
        sceneView.setUnit(editor.unit());
        sceneComplete = sceneView.show(camera, drawStyle.get(), gridVisible.get(), true, budget);
        sceneShown = state;
        if (!sceneComplete) {
            clock.request();
        }
        return true;
    }
}
