package org.sightline.scene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sightline.event.Listeners;
import org.sightline.event.Registration;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.VertexPatch;

/** A tree of objects and a selection. Anyone may select; everything else is changed only by edits. */
public final class Document {
    private final SceneObject root = new SceneObject(new ModelNode(Attributes.group("Scene", Transform.IDENTITY)));
    private final Listeners<Change> listeners = new Listeners<>();
    private Selection selection = Selection.NONE;
    private @Nullable List<SceneObject> objects;
    private List<SceneObject> setAside = List.of();
    private @Nullable LengthUnit unit;

    public Document() {}

    public Document(List<ModelNode> nodes) {
        this(nodes, null);
    }

    public Document(List<ModelNode> nodes, @Nullable LengthUnit unit) {
        this.unit = unit;
        root.adopt(new UniqueNames(List.of()).instantiate(nodes));
    }

    /** The parent of the top-level objects. It is not an object of the scene itself. */
    public SceneObject root() {
        return root;
    }

    /** Every object, in the outliner's order. */
    public List<SceneObject> objects() {
        if (objects == null) {
            List<SceneObject> all = new ArrayList<>();
            root.children().forEach(child -> child.forEachInTree(all::add));
            objects = Collections.unmodifiableList(all);
        }
        return objects;
    }

    public Optional<SceneObject> find(String name) {
        return objects().stream().filter(object -> object.name().equals(name)).findFirst();
    }

    public List<SceneObject> instancesOf(Mesh mesh) {
        return objects().stream().filter(object -> object.mesh() == mesh).toList();
    }

    public boolean contains(SceneObject object) {
        return object != root && object.isOrIsBelow(root::equals);
    }

    /** The scene as a value that later edits leave alone, so that another thread can write it out. */
    public List<ModelNode> snapshot() {
        return root.toNode(meshCopier()).children();
    }

    /** Some objects as top-level trees at their places in the world, which later edits leave alone. */
    public static List<ModelNode> snapshot(List<SceneObject> some) {
        UnaryOperator<Mesh> copier = meshCopier();
        return some.stream()
                .map(object -> {
                    ModelNode node = object.toNode(copier);
                    return new ModelNode(node.attributes().withMatrix(object.worldFromModel()), node.children());
                })
                .toList();
    }

    /** Copies each mesh once, so that instances stay instances. */
    public static UnaryOperator<Mesh> meshCopier() {
        IdentityHashMap<Mesh, Mesh> copies = new IdentityHashMap<>();
        return mesh -> copies.computeIfAbsent(mesh, Mesh::copy);
    }

    /** The unit that lengths are shown in. */
    public LengthUnit unit() {
        return unit == null ? LengthUnit.METRES : unit;
    }

    /** Null until the user, or the first file imported, has chosen one. */
    public @Nullable LengthUnit chosenUnit() {
        return unit;
    }

    /** For edits. */
    public void setUnit(@Nullable LengthUnit value) {
        unit = value;
        announce(new Change.Unit());
    }

    public boolean isIsolating() {
        return !setAside.isEmpty();
    }

    /** Puts all objects but some, and what they hold, out of sight; with none, brings them all back. */
    public void isolate(Collection<SceneObject> kept) {
        Selection wanted = Selection.of(kept);
        Set<SceneObject> groupsAbove = new HashSet<>();
        for (SceneObject object : kept) {
            for (SceneObject above = object.parent(); above != null && groupsAbove.add(above); ) {
                above = above.parent();
            }
        }
        groupsAbove.removeIf(above -> !above.isGroup());
        setAside.forEach(object -> object.setAside = false);
        setAside = kept.isEmpty()
                ? List.of()
                : objects().stream()
                        .filter(object -> !wanted.covers(object) && !groupsAbove.contains(object))
                        .toList();
        setAside.forEach(object -> object.setAside = true);
        announce(new Change.Edited(root.children()), selection);
    }

    /** Puts the objects of later building steps out of sight and out of the selection, and brings all others back. */
    public void setUnbuilt(Set<SceneObject> later) {
        List<SceneObject> changed = objects().stream()
                .filter(object -> object.unbuilt != later.contains(object))
                .toList();
        if (!changed.isEmpty()) {
            changed.forEach(object -> object.unbuilt = !object.unbuilt);
            announce(
                    new Change.Edited(changed),
                    selection.keepingObjects(object -> !object.isOrIsBelow(later::contains)));
        }
    }

    public Selection selection() {
        return selection;
    }

    /** Selects what may be selected of a selection: nothing locked or removed, and no parts of what is hidden. */
    public void select(Selection wanted) {
        Selection allowed = allowed(wanted);
        if (!allowed.equals(selection)) {
            selection = allowed;
            announce(new Change.Selected());
        }
    }

    public Registration addListener(Consumer<Change> listener) {
        return listeners.add(listener);
    }

    /** See {@link Listeners#addForAnyThread}. */
    public Registration addListenerForAnyThread(Consumer<Change> listener) {
        return listeners.addForAnyThread(listener);
    }

    /** For edits: gives each object the attributes at the same place in the other list. */
    public void setAttributes(List<SceneObject> changed, List<Attributes> values) {
        Set<SceneObject> remeshed = new HashSet<>();
        for (int i = 0; i < changed.size(); i++) {
            if (changed.get(i).mesh() != values.get(i).mesh()) {
                remeshed.add(changed.get(i));
            }
            changed.get(i).set(values.get(i));
        }
        announce(new Change.Edited(changed), selection.keepingPartsOf(object -> !remeshed.contains(object)));
    }

    /** For edits: gives some parents new lists of children. */
    public void setChildren(Map<SceneObject, List<SceneObject>> childrenByParent) {
        childrenByParent.forEach(SceneObject::expectChildren);
        childrenByParent.keySet().forEach(SceneObject::releaseChildren);
        childrenByParent.forEach(SceneObject::adopt);
        objects = null;
        announce(new Change.Tree(), selection);
    }

    /** For edits: makes an object a parent's last child, or takes it away, in a time that its siblings add nothing to. */
    public void setMember(SceneObject parent, SceneObject child, boolean member) {
        parent.setMember(child, member);
        objects = null;
        if (member) {
            announce(new Change.Tree(child));
        } else {
            announce(new Change.Tree(child), selection);
        }
    }

    /** For edits: moves vertices of a mesh. */
    public void patch(Mesh mesh, VertexPatch patch) {
        mesh.apply(patch);
        announce(new Change.Vertices(mesh, patch));
    }

    private Selection allowed(Selection wanted) {
        Predicate<SceneObject> free = object -> contains(object) && !object.isLocked();
        return wanted.keepingObjects(free).keepingPartsOf(free.and(object -> !object.isHidden()));
    }

    /** Prunes the selection first, so that no listener sees one that refers to what is gone. */
    private void announce(Change change, Selection wanted) {
        Selection before = selection;
        selection = allowed(wanted);
        boolean pruned = !selection.equals(before);
        announce(change);
        if (pruned) {
            announce(new Change.Selected());
        }
    }

    private void announce(Change change) {
        listeners.fire(change);
    }
}
