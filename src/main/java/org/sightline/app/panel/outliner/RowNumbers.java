package org.sightline.app.panel.outliner;

import java.util.Objects;
import java.util.stream.IntStream;
import javafx.collections.ObservableListBase;

/** The numbers from 0 up, held nowhere. JavaFX's own list takes quadratic time to drop a range. */
final class RowNumbers extends ObservableListBase<Integer> {
    private int size;

    /** Changing only the end keeps a view's scroll position. */
    void resize(int wanted) {
        int before = size;
        if (wanted == before) {
            return;
        }
        size = wanted;
        beginChange();
        if (wanted > before) {
            nextAdd(before, wanted);
        } else {
            nextRemove(wanted, IntStream.range(wanted, before).boxed().toList());
        }
        endChange();
    }

    @Override
    public Integer get(int index) {
        return Objects.checkIndex(index, size);
    }

    @Override
    public int size() {
        return size;
    }
}
