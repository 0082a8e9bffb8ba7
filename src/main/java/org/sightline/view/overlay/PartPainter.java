package org.sightline.view.overlay;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.PartKind;
import org.sightline.mesh.topology.Topology;
import org.sightline.mesh.topology.Welding;
import org.sightline.pick.frustum.Frustum;
import org.sightline.pick.index.Cutaway;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.raster.SurfaceRaster;
import org.sightline.pick.screen.Rectangle;
import org.sightline.pick.screen.ScreenPolygon;
import org.sightline.scene.Rgba;
import org.sightline.scene.SceneObject;
import org.sightline.workspace.SoftSelection;

/** Draws vertices, edges and faces into a pixel layer, hiding or dimming those behind a surface. */
final class PartPainter {
    private static final int PLAIN = 0x14181F;
    private static final int RIM = 0xF1F3F5;

    private final PixelLayer layer;
    private final Camera camera;
    private final double scale;
    private final @Nullable SurfaceRaster depths;
    private final Frustum volume;
    private final ScreenPolygon clipped = new ScreenPolygon();

    /** Without a raster, everything counts as in plain view. */
    PartPainter(PixelLayer layer, OverlayImage.Grid grid, @Nullable SurfaceRaster depths, Cutaway cutaway) {
        this.layer = layer;
        camera = grid.camera();
        scale = grid.scale();
        this.depths = depths;
        volume = new Frustum(camera, Rectangle.of(camera), cutaway.section());
    }

    /** The edges of an object, and its vertices when those are being edited. */
    void paintWireframe(IndexedObject indexed, PartKind kind, boolean through) {
        if (!PartKind.EDGE.occursIn(indexed.mesh())) {
            // A cloud shows its vertices itself.
            return;
        }
        volume.aim(indexed.worldFromModel());
        Topology topology = Topology.of(indexed.mesh());
        Welding welding = topology.welding();
        float[] room = new float[kind == PartKind.VERTEX ? welding.pointCount() : 0];
        // How far the nearest neighbour is, in pixels, as if it lay square to the view.
        float[] nearest = new float[room.length];
        Arrays.fill(nearest, Float.MAX_VALUE);
        for (int edge = 0; edge < topology.edgeCount(); edge++) {
            if (clipEdge(topology, edge)) {
                double length = clipped.pixel(0).distanceTo(clipped.pixel(1)) / scale;
                // Short edges fade and crowded dots shrink, or a dense mesh would turn black.
                double opacity = 0.75 * Math.min(1, (length - 2) / 14);
                if (indexed.isSurface()) {
                    stroke(PLAIN, 1, opacity, through ? 0.22 * opacity : 0);
                }
                if (room.length == 0) {
                    continue;
                }
                double worldLength = indexed.worldFromModel()
                        .direction(topology.edgePosition(edge, 1).minus(topology.edgePosition(edge, 0)))
                        .length();
                for (int end = 0; end < 2; end++) {
                    int point = topology.edgeEnd(edge, end);
                    room[point] = Math.max(room[point], (float) length);
                    nearest[point] = Math.min(
                            nearest[point], (float) (worldLength / camera.unitsPerPixel(clipped.depth(end)) / scale));
                }
            }
        }
        for (int point = 0; point < room.length; point++) {
            // A vertex in the middle of a flat face has no edges.
            if (room[point] > 5 || room[point] == 0) {
                dot(
                        welding.position(point),
                        PLAIN,
                        room[point] == 0 ? 1.5 : Math.min(Math.min(2.6, room[point] / 9), 1 + nearest[point] / 8),
                        through ? 0.3 : 0);
            }
        }
    }

    /** Fades what has been drawn wherever it would hide more than a share of the model. */
    void thin(double mostCovered) {
        layer.thin(mostCovered, (int) Math.ceil(6 * scale));
    }

    /** Some parts of an object, strongly; those behind a surface still show, faintly. */
    void paintParts(IndexedObject indexed, PartKind kind, BitSet parts, Rgba color) {
        volume.aim(indexed.worldFromModel());
        Mesh mesh = indexed.mesh();
        int rgb = color.toArgb();
        if (kind == PartKind.VERTEX) {
            Welding welding = Welding.of(mesh);
            double radius = parts.cardinality() > 5000 ? 1.2 : 3.6;
            if (indexed.isSurface() || radius > 2) {
                parts.stream().forEach(point -> dot(welding.position(point), rgb, radius, 0.55));
            } else {
                crowdedDots(welding, parts, rgb, radius);
            }
            return;
        }
        Topology topology = Topology.of(mesh);
        BitSet edges = kind == PartKind.EDGE ? parts : new BitSet();
        if (kind == PartKind.FACE) {
            topology.trianglesOf(parts).stream()
                    .flatMap(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3))
                    .map(topology::edgeAt)
                    .filter(edge -> edge >= 0)
                    .forEach(edges::set);
        }
        edges.stream()
                .filter(edge -> clipEdge(topology, edge))
                .forEach(edge -> stroke(rgb, kind == PartKind.EDGE ? 2.5 : 1.5, 1, 0.4));
    }

    /** Tints the pixels at which one of some faces is the nearest surface. */
    void tintFaces(List<IndexedObject> byNumber, Map<SceneObject, BitSet> faces, Rgba color) {
        int object = -1;
        BitSet wanted = null;
        Topology topology = null;
        for (int y = 0; depths != null && !faces.isEmpty() && y < layer.height; y++) {
            for (int x = 0; x < layer.width; x++) {
                if (depths.objectAt(x, y) != object) {
                    object = depths.objectAt(x, y);
                    wanted = object < 0 ? null : faces.get(byNumber.get(object).object());
                    topology = wanted == null
                            ? null
                            : Topology.of(byNumber.get(object).mesh());
                }
                if (wanted != null && topology != null && wanted.get(topology.faceOf(depths.triangleAt(x, y)))) {
                    layer.blend(x, y, color.toArgb(), 0.32);
                }
            }
        }
    }

    /** The points that a soft selection pulls along, more strongly coloured the more they follow. */
    void paintSoftSelection(IndexedObject indexed, BitSet points, double radius) {
        volume.aim(indexed.worldFromModel());
        Welding welding = Welding.of(indexed.mesh());
        SoftSelection.forEachPoint(indexed.mesh(), indexed.worldFromModel(), points, radius, (point, weight) -> {
            if (weight < 1) {
                dot(
                        welding.position(point),
                        new Rgba(0.3 + 0.7 * weight, 0.45 + 0.15 * weight, 1 - 0.88 * weight, 1).toArgb(),
                        2.8,
                        0.3);
            }
        });
    }

    /** Millions of a cloud's points may be selected, and one dot to a pixel shows as much. */
    private void crowdedDots(Welding welding, BitSet points, int rgb, double radius) {
        BitSet painted = new BitSet(layer.width * layer.height);
        points.stream().forEach(point -> {
            if (volume.clipPoint(welding.position(point), clipped)) {
                int pixel = ((int) clipped.y(0)) * layer.width + (int) clipped.x(0);
                if (!painted.get(pixel)) {
                    painted.set(pixel);
                    dot(welding.position(point), rgb, radius, 0.55);
                }
            }
        });
    }

    private boolean clipEdge(Topology topology, int edge) {
        return volume.clipSegment(topology.edgePosition(edge, 0), topology.edgePosition(edge, 1), clipped);
    }

    private void dot(Vec3 modelPoint, int rgb, double radius, double opacityBehind) {
        if (volume.clipPoint(modelPoint, clipped)) {
            boolean seen = isSeen(clipped.x(0), clipped.y(0), clipped.depth(0));
            if (seen && radius > 2) {
                layer.disc(clipped.x(0), clipped.y(0), (radius + 1) * scale, rgb == PLAIN ? RIM : PLAIN, 0.8);
            }
            layer.disc(clipped.x(0), clipped.y(0), radius * scale, rgb, seen ? 1 : opacityBehind);
        }
    }

    /** Draws the segment last clipped, antialiased, a pixel of its longer direction at a time. */
    private void stroke(int rgb, double width, double opacity, double opacityBehind) {
        boolean steep = Math.abs(clipped.y(1) - clipped.y(0)) > Math.abs(clipped.x(1) - clipped.x(0));
        double from = steep ? clipped.y(0) : clipped.x(0);
        double span = (steep ? clipped.y(1) : clipped.x(1)) - from;
        double across = steep ? clipped.x(0) : clipped.y(0);
        double rise = (steep ? clipped.x(1) : clipped.y(1)) - across;
        if (opacity <= 0 || span == 0) {
            return;
        }
        double half = width * scale / 2 * Math.sqrt(1 + rise * rise / (span * span));
        for (int step = (int) Math.round(Math.min(from, from + span));
                step < Math.round(Math.max(from, from + span));
                step++) {
            double fraction = (step + 0.5 - from) / span;
            double middle = across + fraction * rise;
            double depth = clipped.depthAlong(fraction, camera.isPerspective());
            double strength =
                    (steep ? isSeen(middle, step, depth) : isSeen(step, middle, depth)) ? opacity : opacityBehind;
            for (int side = (int) (middle - half); side < middle + half; side++) {
                double covered = Math.min(side + 1, middle + half) - Math.max(side, middle - half);
                layer.blend(steep ? side : step, steep ? step : side, rgb, strength * covered);
            }
        }
    }

    /** A point on a slanted surface lies between the depths of the pixels around it, so any of them may vouch for it. */
    private boolean isSeen(double x, double y, double depth) {
        if (depths == null) {
            return true;
        }
        double allowed = depth - camera.unitsPerPixel(depth);
        for (int row = Math.max(0, (int) y - 1); row <= Math.min(layer.height - 1, (int) y + 1); row++) {
            for (int column = Math.max(0, (int) x - 1); column <= Math.min(layer.width - 1, (int) x + 1); column++) {
                if (depths.depthAt(column, row) >= allowed) {
                    return true;
                }
            }
        }
        return false;
    }
}
