package org.sightline.view.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.shading.Shading;
import org.sightline.scene.Finish.Wrap;

/**
 * Clamped and mirrored wrapping, though JavaFX only repeats. Triangles are cut where a clamp sets in, so that clamping
 * their corners clamps every point. A doubled image, which holds the texture and its mirror image, repeats mirrored.
 */
public record Wrapping(Axis u, Axis v) implements Unwrapping {
    /** A coordinate is clamped to a range and then scaled. */
    public record Axis(double least, double most, double scale) {
        /** {@code texels} is the image's size along the axis. */
        public static Axis of(Wrap wrap, boolean doubled, double texels) {
            if (wrap == Wrap.REPEAT || (wrap == Wrap.MIRROR && doubled)) {
                return new Axis(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, doubled ? 0.5 : 1);
            }
            // Beyond the middle of the last texel, filtering would blend in the opposite edge.
            return doubled ? new Axis(0, 1, 0.5) : new Axis(0.5 / texels, 1 - 0.5 / texels, 1);
        }

        double apply(double coordinate) {
            return scale * Math.max(least, Math.min(most, coordinate));
        }
    }

    /** A vertex, which has the texture coordinates of the same number. */
    private record Corner(int vertex, double u, double v) {
        double along(boolean alongU) {
            return alongU ? u : v;
        }
    }

    private record Cut(int from, int to, boolean alongU, double at) {}

    boolean keeps(double atU, double atV) {
        return u.apply(atU) == atU && v.apply(atV) == atV;
    }

    @Override
    public void addTriangles(Mesh mesh, Shading shading, MeshBuffers buffers) {
        float[] uvs = Objects.requireNonNull(mesh.uvs());
        Corner[] corners = new Corner[shading.vertexCount()];
        for (int vertex = 0; vertex < corners.length; vertex++) {
            corners[vertex] =
                    corner(vertex, uvs[2 * shading.source(vertex)], uvs[2 * shading.source(vertex) + 1], buffers);
        }
        Map<Cut, Corner> cuts = new HashMap<>();
        for (int first = 0; first < shading.cornerCount(); first += 3) {
            List<List<Corner>> polygons = List.of(List.of(
                    corners[shading.vertexAt(first)],
                    corners[shading.vertexAt(first + 1)],
                    corners[shading.vertexAt(first + 2)]));
            polygons = split(polygons, true, u.least, cuts, buffers);
            polygons = split(polygons, true, u.most, cuts, buffers);
            polygons = split(polygons, false, v.least, cuts, buffers);
            polygons = split(polygons, false, v.most, cuts, buffers);
            for (List<Corner> polygon : polygons) {
                for (int last = 2; last < polygon.size(); last++) {
                    for (Corner corner : List.of(polygon.get(0), polygon.get(last - 1), polygon.get(last))) {
                        buffers.corner(corner.vertex, corner.vertex);
                    }
                }
            }
        }
    }

    private Corner corner(int vertex, double atU, double atV, MeshBuffers buffers) {
        buffers.texCoord(u.apply(atU), v.apply(atV));
        return new Corner(vertex, atU, atV);
    }

    /** Neighbours share the corners in {@code cuts}, so that no crack opens between them. */
    private List<List<Corner>> split(
            List<List<Corner>> polygons, boolean alongU, double at, Map<Cut, Corner> cuts, MeshBuffers buffers) {
        if (Double.isInfinite(at)) {
            return polygons;
        }
        List<List<Corner>> parts = new ArrayList<>();
        for (List<Corner> polygon : polygons) {
            List<Corner> below = new ArrayList<>();
            List<Corner> above = new ArrayList<>();
            for (int k = 0; k < polygon.size(); k++) {
                Corner corner = polygon.get(k);
                Corner next = polygon.get((k + 1) % polygon.size());
                boolean isBelow = corner.along(alongU) < at;
                (isBelow ? below : above).add(corner);
                if (isBelow != (next.along(alongU) < at)) {
                    Corner from = isBelow ? corner : next;
                    Corner to = isBelow ? next : corner;
                    Corner middle = cuts.computeIfAbsent(
                            new Cut(from.vertex, to.vertex, alongU, at), cut -> between(from, to, cut, buffers));
                    below.add(middle);
                    above.add(middle);
                }
            }
            Stream.of(below, above).filter(part -> !part.isEmpty()).forEach(parts::add);
        }
        return parts;
    }

    private Corner between(Corner from, Corner to, Cut cut, MeshBuffers buffers) {
        double fraction = (cut.at - from.along(cut.alongU)) / (to.along(cut.alongU) - from.along(cut.alongU));
        return corner(
                buffers.vertexBetween(from.vertex, to.vertex, fraction),
                from.u + fraction * (to.u - from.u),
                from.v + fraction * (to.v - from.v),
                buffers);
    }
}
