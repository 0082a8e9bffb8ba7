package org.sightline.app.panel.outliner;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.scene.Document;
import org.sightline.scene.SceneObject;

/** The document's tree as the flat list of rows that the outliner shows. */
final class OutlineRows {
    /** A scene of at most this many objects opens with every group unfolded. */
    private static final int SMALL_SCENE = 40;

    record Row(SceneObject object, int depth, boolean isOpen) {}

    private final Document document;

    /** What the user has folded or unfolded. Weak, so that a closed scene is let go. */
    private final Map<SceneObject, Boolean> folds = new WeakHashMap<>();

    private String query = "";
    private @Nullable List<Row> rows;

    OutlineRows(Document document) {
        this.document = document;
    }

    /** The same list until something changes it. */
    List<Row> rows() {
        if (rows == null) {
            List<Row> found = new ArrayList<>();
            document.root().children().forEach(top -> collect(top, 0, found));
            rows = found;
        }
        return rows;
    }

    int indexOf(@Nullable SceneObject object) {
        List<Row> all = rows();
        return IntStream.range(0, all.size())
                .filter(i -> all.get(i).object == object)
                .findFirst()
                .orElse(-1);
    }

    boolean isSearching() {
        return !query.isEmpty();
    }

    /** Leaves only objects whose name holds some text, and the groups that lead to them. */
    void search(String text) {
        query = text.strip().toLowerCase(Locale.ROOT);
        invalidate();
    }

    boolean matches(SceneObject object) {
        return object.name().toLowerCase(Locale.ROOT).contains(query);
    }

    void invalidate() {
        rows = null;
    }

    void setOpen(SceneObject object, boolean open) {
        if (!object.children().isEmpty() && !Boolean.valueOf(open).equals(folds.put(object, open))) {
            invalidate();
        }
    }

    void setTreeOpen(SceneObject top, boolean open) {
        top.forEachInTree(object -> setOpen(object, open));
    }

    void unfoldTo(SceneObject object) {
        for (SceneObject above = object.parent(); above != null; above = above.parent()) {
            setOpen(above, true);
        }
    }

    private void collect(SceneObject object, int depth, List<Row> found) {
        boolean open =
                !object.children().isEmpty() && (isSearching() || folds.computeIfAbsent(object, this::startsOpen));
        int own = found.size();
        found.add(new Row(object, depth, open));
        if (open) {
            for (SceneObject child : object.children()) {
                collect(child, depth + 1, found);
            }
        }
        if (isSearching() && found.size() == own + 1 && !matches(object)) {
            found.remove(own);
        }
    }

    /** Models often hang from a chain of lone wrappers, which would show nothing of them. */
    private boolean startsOpen(SceneObject object) {
        SceneObject parent = object.parent();
        return document.objects().size() <= SMALL_SCENE
                || parent == null
                || parent.children().size() <= 2;
    }
}
