package org.sightline.host;

import java.util.stream.IntStream;
import javafx.scene.shape.TriangleMesh;
import org.sightline.edit.Edit;
import org.sightline.edit.Footprint;
import org.sightline.mesh.FloatList;
import org.sightline.scene.Document;

/** Moved points of a TriangleMesh that had {@code size} numbers. It leaves the mesh alone once it has another size. */
final class PointEdit implements Edit {
    private final TriangleMesh mesh;
    private final int size;
    private final int[] places;
    private final FloatList before = new FloatList();
    private final FloatList after = new FloatList();

    /** The change from some earlier points to the present ones. */
    PointEdit(TriangleMesh mesh, float[] earlier) {
        this.mesh = mesh;
        size = earlier.length;
        float[] now = mesh.getPoints().toArray(null);
        places = IntStream.range(0, now.length == size ? size : 0)
                .filter(i -> Float.compare(earlier[i], now[i]) != 0)
                .toArray();
        for (int place : places) {
            before.add(earlier[place]);
            after.add(now[place]);
        }
    }

    @Override
    public void apply(Document document) {
        write(after);
    }

    @Override
    public void revert(Document document) {
        write(before);
    }

    @Override
    public boolean changesNothing() {
        return places.length == 0;
    }

    @Override
    public void measure(Footprint footprint) {
        footprint.add(12L * places.length);
    }

    private void write(FloatList values) {
        float[] points = mesh.getPoints().toArray(null);
        if (points.length == size) {
            for (int i = 0; i < places.length; i++) {
                points[places[i]] = values.storage()[i];
            }
            mesh.getPoints().set(0, points, 0, size);
        }
    }
}
