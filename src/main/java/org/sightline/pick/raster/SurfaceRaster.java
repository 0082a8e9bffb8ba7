package org.sightline.pick.raster;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.pick.frustum.FrustumCulling;
import org.sightline.pick.index.Cutaway;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.screen.PointLineSize;
import org.sightline.pick.screen.Region;

/** The nearest object, triangle and depth at every pixel centre. It is kept while camera and scene stand still. */
public final class SurfaceRaster {
    /** Told of the surface at some pixels. */
    public interface Surfaces {
        void accept(int object, int triangle);
    }

    /** The most pixels that a raster may have; at 16 bytes each they take a gigabyte. */
    public static final long MAX_PIXELS = 1L << 26;

    /** Objects with fewer triangles than this, on average, are drawn sooner than sorted. */
    private static final int WORTH_SORTING = 100;

    private static final double NOTHING = Double.NEGATIVE_INFINITY;

    private int width;
    private int height;
    private boolean perspective;

    /** Larger is nearer: 1 / depth in perspective and −depth otherwise, because those are linear on screen. */
    private double[] nearness = new double[0];

    /** An object's number above a triangle's. */
    private long[] surfaces = new long[0];

    private List<Object> shown = List.of();
    private @Nullable PointLineSize pointLineSize;
    private boolean thinned;

    /**
     * From now on points and lines are drawn too, which are otherwise left out.
     *
     * @param thinned whether only as many are drawn as it takes to look the same, where they crowd
     */
    public void includePointsAndLines(PointLineSize size, boolean thinned) {
        pointLineSize = size;
        this.thinned = thinned;
        shown = List.of();
    }

    /** Draws the objects that pass a test, unless the very same has been drawn already. */
    public SurfaceRaster show(SceneIndex index, Camera camera, Predicate<IndexedObject> drawn) {
        List<Object> wanted = List.of(index, index.revision(), camera, drawn);
        if (!wanted.equals(shown)) {
            draw(
                    FrustumCulling.objectsInView(index, camera).stream()
                            .filter(drawn)
                            .toList(),
                    camera,
                    index.cutaway());
            shown = wanted;
        }
        return this;
    }

    /** As the other, for the objects in view of an index at some revision. It asks the index nothing, so any thread may. */
    public SurfaceRaster show(long revision, List<IndexedObject> objects, Camera camera, Cutaway cutaway) {
        List<Object> wanted = List.of(revision, camera);
        if (!wanted.equals(shown)) {
            draw(objects, camera, cutaway);
            shown = wanted;
        }
        return this;
    }

    /** Draws some objects and nothing else. */
    public SurfaceRaster draw(List<IndexedObject> objects, Camera camera, Cutaway cutaway) {
        return draw(objects, camera, cutaway, true);
    }

    /** Draws more objects, through the camera of those that are there. */
    public void add(List<IndexedObject> objects, Camera camera, Cutaway cutaway) {
        draw(objects, camera, cutaway, false);
    }

    private SurfaceRaster draw(List<IndexedObject> objects, Camera camera, Cutaway cutaway, boolean afresh) {
        if (Math.ceil(camera.width()) * Math.ceil(camera.height()) > MAX_PIXELS) {
            throw new IllegalArgumentException("Visible selection takes a view of at most 8192×8192 pixels.");
        }
        shown = List.of();
        width = (int) Math.ceil(camera.width());
        height = (int) Math.ceil(camera.height());
        perspective = camera.isPerspective();
        if (nearness.length < width * height) {
            nearness = new double[width * height];
            surfaces = new long[width * height];
        }
        long triangles = 0;
        for (IndexedObject indexed : objects) {
            triangles += indexed.index().size();
        }
        List<IndexedObject> ordered =
                triangles > (long) WORTH_SORTING * objects.size() ? nearFirst(objects, camera) : objects;
        int bands = triangles < 5000 ? 1 : 2 * Runtime.getRuntime().availableProcessors();
        IntStream.range(0, bands).parallel().forEach(band -> {
            int top = (int) ((long) height * band / bands);
            int bottom = (int) ((long) height * (band + 1) / bands);
            if (afresh) {
                Arrays.fill(nearness, top * width, bottom * width, NOTHING);
            }
            RasterBand rows = new RasterBand(camera, cutaway, width, top, bottom, nearness, surfaces);
            PointLineBand others =
                    pointLineSize == null ? null : new PointLineBand(rows, camera, cutaway, pointLineSize, thinned);
            for (IndexedObject object : ordered) {
                if (object.isSurface()) {
                    rows.draw(object);
                } else if (others != null) {
                    others.draw(object);
                }
            }
        });
        return this;
    }

    /** So that those behind are found hidden. */
    private static List<IndexedObject> nearFirst(List<IndexedObject> objects, Camera camera) {
        return objects.stream()
                .map(object -> Map.entry(
                        object,
                        camera.depthOf(object.worldFromModel()
                                .point(object.index().bounds().center()))))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The number of the object at a pixel, or −1 where there is none. */
    public int objectAt(int x, int y) {
        return nearness[y * width + x] == NOTHING ? -1 : (int) (surfaces[y * width + x] >> 32);
    }

    /** The triangle at a pixel that has an object. */
    public int triangleAt(int x, int y) {
        return (int) surfaces[y * width + x];
    }

    /** The depth along the view direction; infinite where there is nothing. */
    public double depthAt(int x, int y) {
        double value = nearness[y * width + x];
        return perspective && value != NOTHING ? 1 / value : -value;
    }

    /** The triangles of each object that are seen at some pixel centre in a region. */
    public Map<IndexedObject, BitSet> trianglesIn(SceneIndex index, Region region) {
        Map<IndexedObject, BitSet> seen = new HashMap<>();
        forEachIn(region, new Surfaces() {
            private int lastObject = -1;
            private BitSet triangles = new BitSet();

            @Override
            public void accept(int object, int triangle) {
                if (object != lastObject) {
                    lastObject = object;
                    triangles = seen.computeIfAbsent(index.get(object), indexed -> new BitSet());
                }
                triangles.set(triangle);
            }
        });
        return seen;
    }

    /** Reports the surface at each pixel centre in a region, leaving out repeats along a row. */
    public void forEachIn(Region region, Surfaces found) {
        int last = (int) Math.min(height - 1, Math.floor(region.bounds().bottom() - 0.5));
        for (int y = (int) Math.max(0, Math.ceil(region.bounds().top() - 0.5)); y <= last; y++) {
            double[] crossings = region.crossings(y + 0.5);
            long previous = -1;
            for (int i = 0; i + 1 < crossings.length; i += 2) {
                int from = y * width + (int) Math.max(0, Math.min(width, Math.ceil(crossings[i] - 0.5)));
                int to = y * width + (int) Math.max(-1, Math.min(width - 1, Math.floor(crossings[i + 1] - 0.5)));
                for (int at = from; at <= to; at++) {
                    if (nearness[at] != NOTHING && surfaces[at] != previous) {
                        previous = surfaces[at];
                        found.accept((int) (previous >> 32), (int) previous);
                    }
                }
            }
        }
    }
}
