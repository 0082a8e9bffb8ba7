package org.sightline.fx;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ObservableList;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import javafx.scene.Node;
import javafx.scene.SubScene;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.Shape3D;
import org.jspecify.annotations.Nullable;
import org.sightline.api.Marquee;
import org.sightline.edit.History;
import org.sightline.host.PulseClock;
import org.sightline.host.graph.FxValues;
import org.sightline.host.graph.Viewpoint;
import org.sightline.math.Ray;
import org.sightline.math.Vec2;
import org.sightline.pick.region.RegionRule;
import org.sightline.pick.screen.Region;

/**
 * Picking, marquee selection, gizmos and undo on a program's own SubScene, nodes and camera.
 *
 * <pre>{@code
 * SceneTools tools = SceneTools.attach(subScene);
 * tools.pick(x, y).ifPresent(hit -> System.out.println(hit.node() + " at " + hit.point()));
 * }</pre>
 *
 * <p>The tools follow the graph by themselves: any change to it shows in the next query. They see every {@code
 * MeshView}, {@code Box}, {@code Sphere} and {@code Cylinder}, and no 2D node. Pixels are the SubScene's own local
 * coordinates, and 3D points are in the space of {@code localToScene} for the nodes in it.
 *
 * <p>A drag changes a node's translate properties. To turn or scale it, it keeps one {@code Affine} at the end of the
 * node's transforms, and leaves the others as they are. Outlines and gizmos are drawn by an unmanaged node with the
 * style class {@code scene-tools}, which is put after the SubScene in its nearest {@code Pane} or {@code Group}.
 *
 * <p>Every method is for the JavaFX application thread or, until the SubScene is in a showing window, the thread that
 * attached the tools. On any other it throws {@link IllegalStateException}, as queries do after {@link #close}.
 */
public final class SceneTools implements AutoCloseable {
    /** Which gizmo the selection has. With any gizmo, dragging the selection itself moves it. */
    public enum Tool {
        /** None: every drag is a marquee. */
        SELECT,
        /** Arrows and squares, to move along an axis or in a plane. */
        MOVE,
        /** Rings, to turn about the selection's middle. */
        ROTATE,
        /** Handles, to scale along one axis, two or all. */
        SCALE
    }

    /**
     * What clicks and marquees select. Only a {@code MeshView} has parts: those of the selected nodes are on offer or,
     * with none selected, those of all.
     */
    public enum Mode {
        /** Whole nodes. */
        NODES,
        /** Points of meshes. Those at one place count as one. */
        VERTICES,
        /** Edges of meshes. */
        EDGES,
        /** Faces of meshes. Two triangles that make a flat quad count as one. */
        FACES
    }

    /** What a move snaps to. */
    public enum Snap {
        /** Multiples of the {@linkplain #gridStepProperty grid's step}. */
        GRID,
        /** The vertex under the mouse. */
        VERTEX,
        /** The edge under the mouse. */
        EDGE,
        /** The middle of the edge under the mouse. */
        MIDPOINT,
        /** The surface under the mouse. */
        SURFACE
    }

    /** What can be {@linkplain #setEnabled switched on and off}. Later releases may add more. */
    public enum Feature {
        /** Outlines what is under the mouse. On at first. */
        HOVER(true),
        /** A click selects; Shift adds, Ctrl toggles, and a slow second click takes what is behind. On at first. */
        CLICK(true),
        /** A drag of the primary button selects; Shift adds, Ctrl subtracts, both intersect. On at first. */
        MARQUEE(true),
        /** Outlines the selected nodes. On at first. */
        OUTLINES(true),
        /** Shows the tool's gizmo, and lets the user drag that and the selection. On at first. */
        GIZMO(true),
        /** Remembers drags, for Ctrl+Z, Ctrl+Shift+Z, Ctrl+Y and {@link SceneTools#undo}. On at first. */
        UNDO(true),
        /** Q, W, E and R choose the tool, 1 to 4 the mode and L the lasso; Ctrl+A selects all and Esc nothing. On at first. */
        KEYS(true),
        /**
         * Moves the SubScene's camera: a middle or Alt drag orbits, with Shift it pans, a right drag looks about, the
         * wheel zooms, and F and Home frame. Off at first.
         */
        NAVIGATION(false),
        /** A double click selects the group above, and each further one the next. Off at first. */
        GROUPS(false),
        /** The marquee is a lasso, not a rectangle. Off at first. */
        LASSO(false),
        /** The marquee takes only what lies wholly inside it. Off at first. */
        CONTAINED(false),
        /** The marquee leaves out what is hidden behind something else. Off at first. */
        VISIBLE_ONLY(false),
        /** The gizmo has the axes of the node selected last, not the scene's. Off at first. */
        LOCAL_AXES(false),
        /** Drags snap unless Ctrl is held, rather than only while it is. Off at first. */
        SNAPPING(false);

        private final boolean onAtFirst;

        Feature(boolean onAtFirst) {
            this.onAtFirst = onAtFirst;
        }
    }

    private final Thread attaching = Thread.currentThread();
    private final SelectionList selection = new SelectionList(this::select);
    private final Map<Feature, BooleanProperty> enabled = new EnumMap<>(Feature.class);
    private final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(this, "tool", Tool.MOVE);
    private final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(this, "mode", Mode.NODES);
    private final ObjectProperty<Snap> snap = new SimpleObjectProperty<>(this, "snap", Snap.GRID);
    private final DoubleProperty gridStep = new SimpleDoubleProperty(this, "gridStep", 0);
    private final DoubleProperty angleStep = new SimpleDoubleProperty(this, "angleStep", 15);
    private final DoubleProperty scaleStep = new SimpleDoubleProperty(this, "scaleStep", 0.1);
    private final ObjectProperty<@Nullable Predicate<? super Shape3D>> pickFilter =
            new SimpleObjectProperty<>(this, "pickFilter");
    private final ObjectProperty<@Nullable EventHandler<? super NodeDragEvent>> onDragStarted =
            new SimpleObjectProperty<>(this, "onDragStarted");
    private final ObjectProperty<@Nullable EventHandler<? super NodeDragEvent>> onDragFinished =
            new SimpleObjectProperty<>(this, "onDragFinished");
    private final ObjectProperty<@Nullable EventHandler<? super NodeDragEvent>> onDragCancelled =
            new SimpleObjectProperty<>(this, "onDragCancelled");
    private final ReadOnlyObjectWrapper<@Nullable Node> hovered = new ReadOnlyObjectWrapper<>(this, "hovered");
    private final LazyProperty<Map<MeshView, List<Integer>>> selectedPoints =
            parts("selectedPoints", SelectionLink::points);
    private final LazyProperty<Map<MeshView, List<Integer>>> selectedFaces =
            parts("selectedFaces", SelectionLink::faces);
    private final ReadOnlyBooleanWrapper undoable = new ReadOnlyBooleanWrapper(this, "undoable");
    private final ReadOnlyBooleanWrapper redoable = new ReadOnlyBooleanWrapper(this, "redoable");
    private @Nullable Attachment attachment;

    private SceneTools() {
        for (Feature feature : Feature.values()) {
            enabled.put(feature, new SimpleBooleanProperty(this, feature.name(), feature.onAtFirst));
        }
    }

    /**
     * Gives a SubScene the tools. It need not be in a scene yet.
     *
     * @param subScene with any root and any camera
     * @return the tools, which live as long as the SubScene does or until they are closed
     */
    public static SceneTools attach(SubScene subScene) {
        Objects.requireNonNull(subScene, "SceneTools needs a SubScene, not null.");
        SceneTools tools = new SceneTools();
        tools.requireThread(subScene);
        tools.attachment = new Attachment(tools, subScene);
        return tools;
    }

    /**
     * Finds what JavaFX's own picking would report at a pixel, by its rules for clips, {@code cullFace}, {@code visible},
     * {@code disable}, {@code mouseTransparent} and the depth test.
     *
     * @param x from the SubScene's left edge
     * @param y from its top edge
     * @return nothing if no shape is there, or the pixel is outside the SubScene
     */
    public Optional<NodeHit> pick(double x, double y) {
        return synced().picker.first(x, y).map(NodeHit::new);
    }

    /**
     * Finds every shape along a pixel's ray, by the rules of {@link #pick}.
     *
     * @param x from the SubScene's left edge
     * @param y from its top edge
     * @return the nearest hit on each shape, nearest first
     */
    public List<NodeHit> pickAll(double x, double y) {
        return synced().picker.all(x, y).stream().map(NodeHit::new).toList();
    }

    /**
     * Finds the shapes in a region of pixels, and leaves the selection alone.
     *
     * @param region two points for a rectangle's opposite corners, or more for a lasso that is filled by the even-odd rule
     * @param options with none, every shape that the region touches is taken, also behind others
     * @return the shapes, in no particular order
     */
    public List<Shape3D> shapesIn(List<Point2D> region, Marquee... options) {
        List<Marquee> chosen = List.of(options);
        return synced().picker
                .within(
                        Region.of(region.stream()
                                .map(point -> new Vec2(point.getX(), point.getY()))
                                .toList()),
                        new RegionRule(chosen.contains(Marquee.CONTAINED), chosen.contains(Marquee.VISIBLE)));
    }

    /**
     * Finds where a point is seen.
     *
     * @param scenePoint as {@code node.localToScene(point)} gives it
     * @return its pixel in x and y, and in z a depth from 0 at the near clip to 1 at the far clip; nothing if it is behind
     *     a perspective camera, or the camera can see nothing
     */
    public Optional<Point3D> project(Point3D scenePoint) {
        Viewpoint view = synced().mirror.viewpoint();
        return view.camera()
                .project(view.worldFromScene().point(FxValues.vector(scenePoint)))
                .filter(pixel -> view.camera().hasArea())
                .map(FxValues::point);
    }

    /**
     * Undoes {@link #project}.
     *
     * @param x from the SubScene's left edge
     * @param y from its top edge
     * @param depth from 0 at the near clip to 1 at the far clip
     * @return the point in the SubScene's 3D coordinates
     * @throws IllegalStateException if the SubScene has no size, or its camera can see nothing
     */
    public Point3D unproject(double x, double y, double depth) {
        Viewpoint view = seeing();
        return FxValues.point(view.sceneFromWorld().point(view.camera().unproject(x, y, depth)));
    }

    /**
     * Finds the ray through a pixel, which may lie outside the SubScene.
     *
     * @param x from the SubScene's left edge
     * @param y from its top edge
     * @return the ray in the SubScene's 3D coordinates
     * @throws IllegalStateException if the SubScene has no size, or its camera can see nothing
     */
    public MouseRay ray(double x, double y) {
        Viewpoint view = seeing();
        Ray ray = view.ray(x, y);
        return new MouseRay(
                FxValues.point(view.sceneFromWorld().point(ray.origin())),
                FxValues.point(view.sceneFromWorld().direction(ray.direction())));
    }

    /**
     * The selected shapes and groups, each once, in the order in which they were selected. Change it to select: new nodes
     * always go to the end. A node that leaves the graph, is disabled or fails the filter leaves the list by itself.
     *
     * <p>Adding a 2D node, a light, the root, a node from elsewhere or one that cannot be picked throws an {@link
     * IllegalArgumentException} that says why.
     *
     * @return the same list each time
     */
    public ObservableList<Node> getSelection() {
        requireThread();
        if (attachment != null) {
            attachment.mirror.sync();
        }
        return selection;
    }

    /**
     * Whether a feature is switched on.
     *
     * @param feature any
     * @return the property
     */
    public BooleanProperty enabledProperty(Feature feature) {
        requireThread();
        return Objects.requireNonNull(enabled.get(feature));
    }

    /**
     * {@return the value of {@link #enabledProperty}}
     *
     * @param feature any
     */
    public boolean isEnabled(Feature feature) {
        return enabledProperty(feature).get();
    }

    /**
     * Switches a feature on or off. The events that it would use then reach the program's own handlers.
     *
     * @param feature any
     * @param on whether it is to be on
     */
    public void setEnabled(Feature feature, boolean on) {
        enabledProperty(feature).set(on);
    }

    /**
     * The shape that a click would take, or whose part it would take; null if there is none.
     *
     * @return the property
     */
    public ReadOnlyObjectProperty<@Nullable Node> hoveredProperty() {
        requireThread();
        return hovered.getReadOnlyProperty();
    }

    /** {@return the value of {@link #hoveredProperty}} */
    public @Nullable Node getHovered() {
        return hoveredProperty().get();
    }

    /**
     * The points that the selected vertices, edges or faces are made of, by their numbers in each view's mesh.
     *
     * @return the property
     */
    public ReadOnlyObjectProperty<Map<MeshView, List<Integer>>> selectedPointsProperty() {
        requireThread();
        return selectedPoints;
    }

    /** {@return the value of {@link #selectedPointsProperty}} */
    public Map<MeshView, List<Integer>> getSelectedPoints() {
        return selectedPointsProperty().get();
    }

    /**
     * The faces selected in {@link Mode#FACES}, by their numbers in each view's mesh.
     *
     * @return the property
     */
    public ReadOnlyObjectProperty<Map<MeshView, List<Integer>>> selectedFacesProperty() {
        requireThread();
        return selectedFaces;
    }

    /** {@return the value of {@link #selectedFacesProperty}} */
    public Map<MeshView, List<Integer>> getSelectedFaces() {
        return selectedFacesProperty().get();
    }

    /**
     * Which gizmo the selection has; {@link Tool#MOVE} at first.
     *
     * @return the property
     */
    public ObjectProperty<Tool> toolProperty() {
        requireThread();
        return tool;
    }

    /** {@return the value of {@link #toolProperty}} */
    public Tool getTool() {
        return toolProperty().get();
    }

    /**
     * Sets {@link #toolProperty}.
     *
     * @param value the tool
     */
    public void setTool(Tool value) {
        toolProperty().set(Objects.requireNonNull(value));
    }

    /**
     * What clicks and marquees select; {@link Mode#NODES} at first.
     *
     * @return the property
     */
    public ObjectProperty<Mode> modeProperty() {
        requireThread();
        return mode;
    }

    /** {@return the value of {@link #modeProperty}} */
    public Mode getMode() {
        return modeProperty().get();
    }

    /**
     * Sets {@link #modeProperty}.
     *
     * @param value the mode
     */
    public void setMode(Mode value) {
        modeProperty().set(Objects.requireNonNull(value));
    }

    /**
     * What a move snaps to while {@link Feature#SNAPPING} is on or Ctrl is held; {@link Snap#GRID} at first.
     *
     * @return the property
     */
    public ObjectProperty<Snap> snapProperty() {
        requireThread();
        return snap;
    }

    /** {@return the value of {@link #snapProperty}} */
    public Snap getSnap() {
        return snapProperty().get();
    }

    /**
     * Sets {@link #snapProperty}.
     *
     * @param value the kind of target
     */
    public void setSnap(Snap value) {
        snapProperty().set(Objects.requireNonNull(value));
    }

    /**
     * The grid's step in the scene's units. At 0, as at first, it is a power of ten that suits the view.
     *
     * @return the property
     */
    public DoubleProperty gridStepProperty() {
        requireThread();
        return gridStep;
    }

    /** {@return the value of {@link #gridStepProperty}} */
    public double getGridStep() {
        return gridStepProperty().get();
    }

    /**
     * Sets {@link #gridStepProperty}.
     *
     * @param value the step, or 0
     */
    public void setGridStep(double value) {
        gridStepProperty().set(value);
    }

    /**
     * The step that a turn snaps to; 15 degrees at first.
     *
     * @return the property
     */
    public DoubleProperty angleStepProperty() {
        requireThread();
        return angleStep;
    }

    /** {@return the value of {@link #angleStepProperty}} */
    public double getAngleStep() {
        return angleStepProperty().get();
    }

    /**
     * Sets {@link #angleStepProperty}.
     *
     * @param value in degrees; 0 for none
     */
    public void setAngleStep(double value) {
        angleStepProperty().set(value);
    }

    /**
     * The step that a scale's factor snaps to; 0.1 at first.
     *
     * @return the property
     */
    public DoubleProperty scaleStepProperty() {
        requireThread();
        return scaleStep;
    }

    /** {@return the value of {@link #scaleStepProperty}} */
    public double getScaleStep() {
        return scaleStepProperty().get();
    }

    /**
     * Sets {@link #scaleStepProperty}.
     *
     * @param value the step; 0 for none
     */
    public void setScaleStep(double value) {
        scaleStepProperty().set(value);
    }

    /**
     * Which shapes can be picked and selected; with null, as at first, all. The others are not in the way either.
     * Queries ask it each time. The mouse asks again only when a shape changes or another filter is set.
     *
     * @return the property
     */
    public ObjectProperty<@Nullable Predicate<? super Shape3D>> pickFilterProperty() {
        requireThread();
        return pickFilter;
    }

    /** {@return the value of {@link #pickFilterProperty}} */
    public @Nullable Predicate<? super Shape3D> getPickFilter() {
        return pickFilterProperty().get();
    }

    /**
     * Sets {@link #pickFilterProperty}.
     *
     * @param value the filter, or null
     */
    public void setPickFilter(@Nullable Predicate<? super Shape3D> value) {
        pickFilterProperty().set(value);
    }

    /**
     * Called before a drag changes any node or mesh. Consuming the event forbids the drag.
     *
     * @return the property
     */
    public ObjectProperty<@Nullable EventHandler<? super NodeDragEvent>> onDragStartedProperty() {
        requireThread();
        return onDragStarted;
    }

    /** {@return the value of {@link #onDragStartedProperty}} */
    public @Nullable EventHandler<? super NodeDragEvent> getOnDragStarted() {
        return onDragStartedProperty().get();
    }

    /**
     * Sets {@link #onDragStartedProperty}.
     *
     * @param value the handler, or null
     */
    public void setOnDragStarted(@Nullable EventHandler<? super NodeDragEvent> value) {
        onDragStartedProperty().set(value);
    }

    /**
     * Called after a drag that the user has seen through. The nodes stay as they now are.
     *
     * @return the property
     */
    public ObjectProperty<@Nullable EventHandler<? super NodeDragEvent>> onDragFinishedProperty() {
        requireThread();
        return onDragFinished;
    }

    /** {@return the value of {@link #onDragFinishedProperty}} */
    public @Nullable EventHandler<? super NodeDragEvent> getOnDragFinished() {
        return onDragFinishedProperty().get();
    }

    /**
     * Sets {@link #onDragFinishedProperty}.
     *
     * @param value the handler, or null
     */
    public void setOnDragFinished(@Nullable EventHandler<? super NodeDragEvent> value) {
        onDragFinishedProperty().set(value);
    }

    /**
     * Called instead after a drag that was given up, as with Esc. The nodes are as they were before it.
     *
     * @return the property
     */
    public ObjectProperty<@Nullable EventHandler<? super NodeDragEvent>> onDragCancelledProperty() {
        requireThread();
        return onDragCancelled;
    }

    /** {@return the value of {@link #onDragCancelledProperty}} */
    public @Nullable EventHandler<? super NodeDragEvent> getOnDragCancelled() {
        return onDragCancelledProperty().get();
    }

    /**
     * Sets {@link #onDragCancelledProperty}.
     *
     * @param value the handler, or null
     */
    public void setOnDragCancelled(@Nullable EventHandler<? super NodeDragEvent> value) {
        onDragCancelledProperty().set(value);
    }

    /**
     * Whether there is a drag for {@link #undo} to take back.
     *
     * @return the property
     */
    public ReadOnlyBooleanProperty undoableProperty() {
        requireThread();
        return undoable.getReadOnlyProperty();
    }

    /** {@return the value of {@link #undoableProperty}} */
    public boolean isUndoable() {
        return undoableProperty().get();
    }

    /**
     * Whether there is a drag for {@link #redo} to do again.
     *
     * @return the property
     */
    public ReadOnlyBooleanProperty redoableProperty() {
        requireThread();
        return redoable.getReadOnlyProperty();
    }

    /** {@return the value of {@link #redoableProperty}} */
    public boolean isRedoable() {
        return redoableProperty().get();
    }

    /** Takes back the last drag or, during one, that drag. What the program itself has changed is no step. */
    public void undo() {
        synced().editor.history().undo();
    }

    /** Does again the drag that was last taken back. */
    public void redo() {
        synced().editor.history().redo();
    }

    /** Forgets every drag, and leaves the nodes as they are. */
    public void clearUndo() {
        synced().editor.history().forget();
    }

    /**
     * Moves the camera so that every visible shape is in view, as soon as the SubScene has a size. The camera keeps its
     * direction, and its clips are moved apart if they leave too little room.
     */
    public void frameAll() {
        synced().frameAll();
    }

    /**
     * Takes back a drag that is under way, removes the overlay and every listener, and lets go of the graph. The nodes
     * stay where they were put. Closing twice does no harm.
     */
    @Override
    public void close() {
        requireThread();
        Attachment closing = attachment;
        if (closing != null) {
            attachment = null;
            closing.close();
            showSelection(List::of);
            showHovered(null);
            undoable.set(false);
            redoable.set(false);
        }
    }

    boolean passesFilter(Shape3D shape) {
        Predicate<? super Shape3D> filter = pickFilter.get();
        return filter == null || filter.test(shape);
    }

    /** The nodes are asked for last, since a listener to the parts may select others. */
    void showSelection(Supplier<List<Node>> nodes) {
        selectedPoints.invalidate();
        selectedFaces.invalidate();
        selection.show(nodes.get());
    }

    void showHovered(@Nullable Node node) {
        hovered.set(node);
    }

    void showHistory(History history) {
        undoable.set(history.canUndo());
        redoable.set(history.canRedo());
    }

    /** A marquee may take a million points at each frame, of which most programs never ask. */
    private LazyProperty<Map<MeshView, List<Integer>>> parts(
            String name, Function<SelectionLink, Map<MeshView, List<Integer>>> parts) {
        return new LazyProperty<>(this, name, () -> attachment == null ? Map.of() : parts.apply(attachment.selection));
    }

    private void select(List<Node> nodes) {
        attached().selection.select(nodes, new HashSet<>(selection));
    }

    private Viewpoint seeing() {
        Viewpoint view = synced().mirror.viewpoint();
        if (!view.camera().hasArea()) {
            throw new IllegalStateException(
                    "The SubScene shows nothing: it has no size, or its camera's clips, field of view or transforms leave no view.");
        }
        return view;
    }

    private Attachment synced() {
        attached().mirror.sync();
        return attached();
    }

    private Attachment attached() {
        requireThread();
        if (attachment == null) {
            throw new IllegalStateException("These SceneTools have been closed.");
        }
        return attachment;
    }

    private void requireThread() {
        if (attachment != null) {
            requireThread(attachment.mirror.subScene());
        }
    }

    private void requireThread(SubScene subScene) {
        if (!Platform.isFxApplicationThread()
                && !(Thread.currentThread().equals(attaching) && !PulseClock.isShowing(subScene))) {
            throw new IllegalStateException("SceneTools must be used on the JavaFX application thread, not on “"
                    + Thread.currentThread().getName() + "”. Use Platform.runLater.");
        }
    }
}
