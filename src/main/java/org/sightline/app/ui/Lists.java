package org.sightline.app.ui;

import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;

/** What the list panels share. */
public final class Lists {
    private Lists() {}

    public static void scrollBy(ListView<?> list, double pixels) {
        if (pixels != 0 && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollPixels(pixels);
        }
    }

    /** Scrolls no more than it must for a row that is in sight, so that a click does not move the list under the mouse. */
    public static void reveal(ListView<?> list, int row) {
        if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            IndexedCell<?> first = flow.getFirstVisibleCell();
            IndexedCell<?> last = flow.getLastVisibleCell();
            if (first != null && last != null && row >= first.getIndex() && row <= last.getIndex()) {
                flow.scrollTo(row);
                return;
            }
        }
        list.scrollTo(Math.max(0, row - 4));
    }
}
