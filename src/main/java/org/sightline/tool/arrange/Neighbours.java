package org.sightline.tool.arrange;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.pick.index.IndexedObject;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.Volume;
import org.sightline.workspace.Editor;

/** The larger objects that the selection touches, about whose centres a mirror or a circle is most likely wanted. */
final class Neighbours {
    private static final int MOST = 5;

    record Neighbour(String name, Vec3 center) {}

    private Neighbours() {}

    /** The smallest first: a leg's table top before the floor. */
    static List<Neighbour> of(Editor editor) {
        Box3 own = editor.selectionBounds();
        double size = own.size().length();
        Vec3 min = own.min().minus(Vec3.ONE.times(size / 20));
        Vec3 max = own.max().plus(Vec3.ONE.times(size / 20));
        Volume near = (minX, minY, minZ, maxX, maxY, maxZ) -> minX <= max.x()
                        && maxX >= min.x()
                        && minY <= max.y()
                        && maxY >= min.y()
                        && minZ <= max.z()
                        && maxZ >= min.z()
                ? Overlap.CROSSING
                : Overlap.OUTSIDE;
        ToDoubleFunction<IndexedObject> sizeOf =
                other -> other.roughBounds().size().length();
        return editor
                .queries()
                .index()
                .objectsIn(near, other -> other.isShown() && !editor.selection().covers(other.object()))
                .stream()
                .sorted(Comparator.comparing((IndexedObject other) -> sizeOf.applyAsDouble(other) <= 1.01 * size)
                        .thenComparingDouble(sizeOf))
                .limit(MOST)
                .map(other -> new Neighbour(
                        other.object().name(),
                        editor.queries().index().tightBounds(List.of(other)).center()))
                .toList();
    }
}
