package org.sightline.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sightline.scene.Document;
import org.sightline.scene.SceneObject;

/** New lists of children for some parents: adding, removing, reordering and reparenting are all this. */
public final class TreeEdit implements Edit {
    private final Map<SceneObject, List<SceneObject>> before = new LinkedHashMap<>();
    private final Map<SceneObject, List<SceneObject>> after = new LinkedHashMap<>();

    public TreeEdit remove(Collection<SceneObject> objects) {
        Set<SceneObject> gone = new HashSet<>(objects);
        objects.stream()
                .map(SceneObject::parent)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(parent -> childrenOf(parent).removeIf(gone::contains));
        return this;
    }

    /** Inserts before a sibling or, without one, at the end. */
    public TreeEdit insert(SceneObject parent, @Nullable SceneObject sibling, List<SceneObject> objects) {
        List<SceneObject> children = childrenOf(parent);
        int index = sibling == null ? -1 : children.indexOf(sibling);
        children.addAll(index < 0 ? children.size() : index, objects);
        return this;
    }

    private List<SceneObject> childrenOf(SceneObject parent) {
        before.putIfAbsent(parent, parent.children());
        return after.computeIfAbsent(parent, unused -> new ArrayList<>(parent.children()));
    }

    @Override
    public void apply(Document document) {
        document.setChildren(after);
    }

    @Override
    public void revert(Document document) {
        document.setChildren(before);
    }

    @Override
    public boolean changesNothing() {
        return before.equals(after);
    }

    @Override
    public void measure(Footprint footprint) {
        for (List<SceneObject> children : before.values()) {
            footprint.add(8L * children.size());
            children.stream()
                    .filter(child -> child.parent() == null)
                    .forEach(removed -> removed.forEachInTree(object -> footprint.add(object.attributes())));
        }
    }
}
