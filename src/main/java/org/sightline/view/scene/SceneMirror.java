package org.sightline.view.scene;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javafx.scene.paint.PhongMaterial;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.pick.frustum.FrustumCulling;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.screen.SectionPlane;
import org.sightline.scene.Change;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.Volume;
import org.sightline.view.material.Palettes;
import org.sightline.view.points.BrickLayer;
import org.sightline.view.points.PointLineLayer;

/**
 * Keeps JavaFX nodes that picture a document. JavaFX culls nothing and prepares every mesh on one thread when it is
 * first drawn, so each frame hands it only the drawings that the hierarchy finds in view, and only so much that is new.
 */
public final class SceneMirror {
    /** A budget with which a frame has everything. */
    public static final long UNLIMITED = Long.MAX_VALUE;

    /** Giving an object a drawing, or preparing one that is no batch, takes about as long as batching so many triangles. */
    private static final int TRIANGLES_PER_OBJECT = 8;

    private static final int OBJECTS_PER_STEP = 1000;

    /** Of a new crowd. The first take the longest, before the code is compiled, so those are not left to a frame. */
    private static final int OBJECTS_AHEAD = 8000;

    final SceneLayers layers = new SceneLayers();
    final PhongMaterial wireframePaint = new PhongMaterial();
    final SectionCaps caps = new SectionCaps();
    final PointLineLayer pointsAndLines;
    final BrickLayer bricks;
    private final SceneIndex index;
    private final Palettes palettes = new Palettes();
    private final Drawings drawings;
    private Set<Drawing> inView = new LinkedHashSet<>();
    private long trianglesArrived;

    /** The batches in view that the last frame had no time for, and how many triangles of them are ready since. */
    private final Deque<BatchDrawing> waiting = new ArrayDeque<>();

    private long trianglesReady;
    private @Nullable FirstFrameCulling firstFrame;

    SceneMirror(SceneIndex index) {
        this.index = index;
        Predicate<IndexedObject> opaque = object -> !DrawState.of(object).isTransparent();
        pointsAndLines = new PointLineLayer(index, opaque);
        bricks = new BrickLayer(index, opaque);
        drawings = new Drawings(index, palettes, this::discard);
    }

    public void note(Change change) {
        drawings.note(change);
        caps.note(change);
    }

    /** In a draft, batches have no highlights. */
    void setDraft(boolean draft) {
        palettes.setHighlighted(!draft);
    }

    /** The slow part of {@link #tidy}, as in {@link #prepareAhead}. */
    public void tidyAhead() {
        drawings.tidy();
    }

    /** Drops the nodes of what has left the document, without drawing anything. */
    public void tidy() {
        drawings.tidy();
        waiting.clear();
        firstFrame = null;
        layers.commit();
    }

    /**
     * Does the computing that the next frame would have to do, but for most of a new crowd's drawings, and touches no node that is
     * in the scene. Any thread may call it while the UI thread keeps away.
     */
    public void prepareAhead(Camera camera, DrawStyle style) {
        drawings.tidy();
        drawings.update(OBJECTS_AHEAD);
        chooseBricks(style);
        Set<Drawing> showingInside = cutOpen(camera);
        // Those out of view too, or the next move of the camera would have them to do.
        for (Drawing drawing : findInView(camera, false, new ArrayList<>())) {
            if (!drawing.isNew()
                    || drawing instanceof BatchDrawing
                    || index.cutaway().section() != null) {
                drawing.prepareAhead(style, wireframePaint, !showingInside.contains(drawing), index.cutaway());
            }
        }
        caps.prepare(index, camera, style);
    }

    /**
     * Goes on for some time with what the last frame left undone. Returns whether another frame would now show enough
     * more: all that is left, or so many triangles.
     */
    public boolean workAhead(long nanos, long worthAFrame) {
        long start = System.nanoTime();
        if (drawings.isBehind()) {
            do {
                drawings.update(OBJECTS_PER_STEP);
            } while (drawings.isBehind() && !index.isSorting() && System.nanoTime() - start < nanos);
            return !drawings.isBehind();
        }
        while (!waiting.isEmpty() && System.nanoTime() - start < nanos) {
            BatchDrawing batch = waiting.remove();
            if (batch.mayWait()) {
                batch.build();
                trianglesReady += batch.triangleCount();
            }
        }
        return waiting.isEmpty() ? firstFrame == null || firstFrame.isReady() : trianglesReady >= worthAFrame;
    }

    /**
     * Returns whether the picture is complete. If not, the next frame has more of it.
     *
     * @param budget about how many triangles of new batches to put together; unless it is {@link #UNLIMITED}, the
     *     hidden parts of a large new mesh are left out too
     */
    boolean show(Camera camera, DrawStyle style, boolean culling, long budget) {
        boolean mayDefer = budget != UNLIMITED;
        drawings.update(mayDefer ? budget / TRIANGLES_PER_OBJECT : UNLIMITED);
        boolean complete = !drawings.isBehind();
        chooseBricks(style);
        bricks.show(camera);
        List<IndexedObject> largeNewcomers = new ArrayList<>();
        Set<Drawing> seen = findInView(camera, culling, largeNewcomers);
        if (mayDefer && style != DrawStyle.WIREFRAME && !largeNewcomers.isEmpty()) {
            cullOccludedChunks(largeNewcomers, camera, seen);
            complete = false;
        } else {
            firstFrame = null;
        }
        complete &= prepare(seen, camera, style, culling, budget);
        inView.stream().filter(drawing -> !seen.contains(drawing)).forEach(layers::hide);
        inView = seen;
        caps.show(index, camera, style);
        pointsAndLines.show(camera, style != DrawStyle.WIREFRAME);
        layers.lines.setVisible(style != DrawStyle.SHADED);
        layers.commit();
        return complete;
    }

    /** How many triangles the last frame showed for the first time. */
    public long trianglesArrived() {
        return trianglesArrived;
    }

    /** How many triangles the last frame handed to JavaFX, counting each drawing whole. */
    public long trianglesInView() {
        return inView.stream().mapToLong(Drawing::triangleCount).sum();
    }

    /** How many drawings the last frame handed to JavaFX. */
    int drawingsInView() {
        return inView.size();
    }

    private void chooseBricks(DrawStyle style) {
        bricks.choose(style == DrawStyle.SHADED && index.cutaway().frontOnly());
    }

    /** Also lists the large opaque objects that have never been drawn. */
    private Set<Drawing> findInView(Camera camera, boolean culling, List<IndexedObject> largeNewcomers) {
        Set<Drawing> seen = new LinkedHashSet<>();
        Volume view = culling ? FrustumCulling.drawnBy(camera) : (minX, minY, minZ, maxX, maxY, maxZ) -> Overlap.INSIDE;
        index.forEachNumberIn(view, number -> {
            Drawing drawing = bricks.draws(number) ? null : drawings.of(number);
            if (drawing != null && seen.add(drawing) && drawing.isNew()) {
                IndexedObject object = index.get(number);
                if (object.mesh().triangleCount() > FirstFrameCulling.LARGE
                        && !DrawState.of(object).isTransparent()) {
                    largeNewcomers.add(object);
                }
            }
        });
        return seen;
    }

    /** The objects stay out of the picture until it is known which of their chunks can be seen. */
    private void cullOccludedChunks(List<IndexedObject> objects, Camera camera, Set<Drawing> seen) {
        if (firstFrame == null) {
            firstFrame = new FirstFrameCulling(index, objects, camera);
        }
        if (firstFrame.isReady()) {
            firstFrame.applyTo(drawings);
            firstFrame = null;
        } else {
            objects.forEach(object -> seen.remove(drawings.of(object.number())));
        }
    }

    /** Brings drawings up to date and into their layers. Returns false if the budget ran out. */
    private boolean prepare(Set<Drawing> seen, Camera camera, DrawStyle style, boolean culling, long budget) {
        Set<Drawing> showingInside = cutOpen(camera);
        long left = budget;
        trianglesArrived = 0;
        trianglesReady = 0;
        waiting.clear();
        for (Drawing drawing : seen) {
            // Only a batch is put together here; a lone object's chunks were made when its file was read.
            if (drawing instanceof BatchDrawing batch && batch.mayWait()) {
                if (left <= 0) {
                    waiting.add(batch);
                    continue;
                }
                left -= batch.triangleCount();
            } else if (drawing instanceof ObjectDrawing && drawing.isNew()) {
                if (left <= 0) {
                    continue;
                }
                left -= TRIANGLES_PER_OBJECT;
            }
            trianglesArrived += drawing.isNew() ? drawing.triangleCount() : 0;
            drawing.prepare(style, wireframePaint, !showingInside.contains(drawing), index.cutaway());
            drawing.arrange(camera, culling);
            layers.show(drawing, camera, style != DrawStyle.SHADED);
        }
        return left > 0;
    }

    /** A closed mesh shows its rear sides only when the section or the near plane cuts it, or the latter lies within it. */
    private Set<Drawing> cutOpen(Camera camera) {
        double slab = 1e-3 * (camera.isPerspective() ? camera.near() : camera.far() - camera.near());
        Set<Drawing> found = new HashSet<>();
        FrustumCulling.objectsInView(index, camera.withDepthRange(camera.near() - slab, camera.near() + slab))
                .forEach(object -> found.add(drawings.of(object.number())));
        SectionPlane section = index.cutaway().section();
        if (section != null) {
            index.forEachNumberIn(SectionCaps.cutBy(section), number -> found.add(drawings.of(number)));
        }
        return found;
    }

    private void discard(Drawing drawing) {
        inView.remove(drawing);
        layers.remove(drawing);
    }
}
