package org.sightline.host;

import java.util.stream.IntStream;
import javafx.collections.ObservableFloatArray;
import org.sightline.edit.Edit;
import org.sightline.edit.Footprint;
import org.sightline.mesh.FloatList;
import org.sightline.scene.Document;

/** Changed numbers in one of a TriangleMesh's arrays, which had {@code size}. It leaves the array alone once that has another size. */
final class ArrayEdit implements Edit {
    private final ObservableFloatArray array;
    private final int size;
    private final int[] places;
    private final FloatList before = new FloatList();
    private final FloatList after = new FloatList();

    /** The change from some earlier numbers to the present ones. */
    ArrayEdit(ObservableFloatArray array, float[] earlier) {
        this.array = array;
        size = earlier.length;
        float[] now = array.toArray(null);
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
        if (array.size() == size && !changesNothing()) {
            float[] numbers = array.toArray(null);
            for (int i = 0; i < places.length; i++) {
                numbers[places[i]] = values.storage()[i];
            }
            array.set(0, numbers, 0, size);
        }
    }
}
