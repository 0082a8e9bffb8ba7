package org.sightline.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.brick.Submodel;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Document;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.scene.Transform;
import org.sightline.scene.UniqueNames;

/** What can be done to whole objects, each as one undo step. A refusal is an {@link EditRefusedException}. */
public final class ObjectEdits {
    private final Document document;
    private final History history;
    private final BrickEdits bricks;

    public ObjectEdits(Document document, History history) {
        this.document = document;
        this.history = history;
        bricks = new BrickEdits(document, history, this);
    }

    public BrickEdits bricks() {
        return bricks;
    }

    /** Adds trees at the top level and selects them. Their meshes become the document's own. */
    public List<SceneObject> add(String label, List<ModelNode> nodes) {
        history.cancelGesture();
        List<SceneObject> made = instantiate(nodes);
        insertAtTop(label, made, null);
        return made;
    }

    /**
     * As {@link #add(String, List)}, but many objects are made as a job, so what is to follow goes in {@code then}. A scene
     * that has no unit yet takes the one given.
     */
    public void add(String label, List<ModelNode> nodes, @Nullable LengthUnit unit, Runnable then) {
        history.cancelGesture();
        history.meshJobs().instantiate(label, nodes, () -> {
            List<SceneObject> made = instantiate(nodes);
            return () -> {
                insertAtTop(label, made, unit);
                then.run();
            };
        });
    }

    private void insertAtTop(String label, List<SceneObject> made, @Nullable LengthUnit unit) {
        Edit tree = new TreeEdit().insert(document.root(), null, made);
        boolean takesUnit = unit != null && document.chosenUnit() == null;
        history.performSelecting(
                label, () -> selecting(takesUnit ? new CompoundEdit(tree, new UnitEdit(null, unit)) : tree, made));
    }

    public void setUnit(LengthUnit unit) {
        history.perform("Set unit", () -> new UnitEdit(document.chosenUnit(), unit));
    }

    /** Makes objects, with names that are free. */
    public List<SceneObject> instantiate(List<ModelNode> nodes) {
        List<SceneObject> made = names().instantiate(nodes);
        List<SceneObject> all = new ArrayList<>(document.objects());
        made.forEach(top -> top.forEachInTree(all::add));
        long triangles = MeshJobRunner.trianglesOf(meshesOf(all));
        // A scene beyond the limits of a file could not be saved.
        if (all.size() > ModelNode.MAX_OBJECTS || triangles > ModelNode.MAX_TRIANGLES) {
            throw new EditRefusedException(String.format(
                    Locale.ROOT,
                    "A scene holds at most %,d objects and %,d distinct triangles.",
                    ModelNode.MAX_OBJECTS,
                    ModelNode.MAX_TRIANGLES));
        }
        return made;
    }

    /** Removes the selected objects, and the groups that this would leave empty. */
    public void delete() {
        history.cancelGesture();
        delete(WholeGroups.of(document.selection(), 1, member -> false));
    }

    public void delete(List<SceneObject> objects) {
        history.perform("Delete", () -> new TreeEdit().remove(objects));
    }

    /** Copies the selected objects in place and selects the copies. Instances, as bricks always are, share the originals' meshes. */
    public void duplicate(boolean asInstances) {
        history.cancelGesture();
        List<SceneObject> originals = WholeGroups.of(document.selection());
        if (asInstances) {
            List<ModelNode> nodes = originals.stream()
                    .map(object -> object.toNode(mesh -> mesh))
                    .toList();
            insertBeside("Duplicate as instance", originals, nodes);
        } else {
            copy("Duplicate", originals, nodes -> insertBeside("Duplicate", originals, nodes));
        }
    }

    /** As {@link #add}, with meshes of their own, so that editing them leaves the trees given alone. */
    public void addCopies(String label, List<ModelNode> nodes) {
        history.cancelGesture();
        copy(label, nodes.stream().map(SceneObject::new).toList(), copies -> {
            if (bricks.takes(copies)) {
                history.performSelecting(label, () -> bricks.adding(copies));
            } else {
                add(label, copies, null, () -> {});
            }
        });
    }

    /** Copies each mesh once, so that instances stay instances. */
    private void copy(String label, List<SceneObject> tops, Consumer<List<ModelNode>> then) {
        List<SceneObject> all = new ArrayList<>();
        tops.forEach(top -> top.forEachInTree(all::add));
        List<Mesh> meshes = meshesOf(all);
        history.meshJobs().copy(label, meshes, copies -> {
            Map<Mesh, Mesh> copyOf = new HashMap<>();
            IntStream.range(0, meshes.size()).forEach(i -> copyOf.put(meshes.get(i), copies.get(i)));
            then.accept(tops.stream()
                    .map(top -> top.toNode(mesh -> Objects.requireNonNull(copyOf.get(mesh))))
                    .toList());
        });
    }

    private void insertBeside(String label, List<SceneObject> originals, List<ModelNode> nodes) {
        history.meshJobs().instantiate(label, nodes, () -> {
            List<SceneObject> copies = instantiate(IntStream.range(0, nodes.size())
                    .mapToObj(i -> bricks.joining(nodes.get(i), parentOf(originals.get(i))))
                    .toList());
            TreeEdit edit = new TreeEdit();
            for (int i = 0; i < copies.size(); i++) {
                edit.insert(parentOf(originals.get(i)), null, List.of(copies.get(i)));
            }
            return () -> history.performSelecting(label, () -> selecting(edit, copies));
        });
    }

    private static List<Mesh> meshesOf(List<SceneObject> objects) {
        return objects.stream()
                .map(SceneObject::mesh)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** Puts the selected objects into a new group whose origin is a world point. */
    public void group(Vec3 origin) {
        history.cancelGesture();
        Set<SceneObject> chosen = new HashSet<>(membersToGroup());
        List<SceneObject> members =
                document.objects().stream().filter(chosen::contains).toList();
        if (members.isEmpty()) {
            return;
        }
        SceneObject first = members.get(0);
        boolean siblings = members.stream().allMatch(member -> member.parent() == first.parent());
        SceneObject parent = siblings ? parentOf(first) : document.root();
        requireRoomBelow(parent, members, 1);
        Mat4 parentFromWorld =
                parent.modelFromWorld().orElseThrow(() -> EditRefusedException.flattened("group here", parent));
        Vec3 offset = parentFromWorld.point(origin);
        SceneObject group = new SceneObject(new ModelNode(
                BrickEdits.inStepOf(first, Attributes.group(names().claim("Group"), Transform.at(offset)))));
        Edit places =
                keepingWorld(members, group, Mat4.translation(offset.negated()).times(parentFromWorld));
        Edit tree = new TreeEdit()
                .insert(parent, first, List.of(group))
                .remove(members)
                .insert(group, null, members);
        history.performSelecting("Group", () -> selecting(new CompoundEdit(tree, places), List.of(group)));
    }

    /** Objects from several groups are not torn out of those that they fill. Siblings simply get a level between. */
    private List<SceneObject> membersToGroup() {
        List<SceneObject> tops = document.selection().topmost();
        return tops.stream().allMatch(top -> top.parent() == tops.get(0).parent())
                ? tops
                : WholeGroups.of(
                        document.selection(),
                        1,
                        member -> member.isHidden()
                                || member.isLocked()
                                || (member.isGroup() && member.children().isEmpty()));
    }

    /** Moves the children of the selected objects up a level, and removes the groups that this empties. */
    public void ungroup() {
        history.performSelecting("Ungroup", () -> {
            List<SceneObject> parents = document.selection().topmost().stream()
                    .filter(object -> !object.children().isEmpty())
                    .toList();
            List<SceneObject> freed = parents.stream()
                    .flatMap(parent -> parent.children().stream())
                    .toList();
            TreeEdit tree = new TreeEdit().remove(freed);
            parents.forEach(parent -> tree.insert(parentOf(parent), parent, parent.children()));
            tree.remove(parents.stream().filter(parent -> parent.mesh() == null).toList());
            Edit places = AttributeEdit.of(freed).toEach(i -> {
                SceneObject child = freed.get(i);
                Mat4 outer = parentOf(child).transform().matrix();
                Attributes placed = child.attributes()
                        .withMatrix(outer.times(child.transform().matrix()));
                // A submodel's steps are its own; a plain group's members have kept those of the model around it.
                return Submodel.of(parentOf(child).attributes()).name().isEmpty()
                        ? placed
                        : BrickEdits.inStepOf(parentOf(child), placed);
            });
            return selecting(new CompoundEdit(tree, places), freed);
        });
    }

    /**
     * Gives objects another parent without moving them in the world.
     *
     * @param parent the document's root for the top level
     * @param before the child of that parent before which they go; null for the end
     */
    public void reparent(List<SceneObject> objects, SceneObject parent, @Nullable SceneObject before) {
        history.perform("Reparent", () -> {
            Selection moving = Selection.of(objects);
            if (moving.covers(parent)) {
                throw new EditRefusedException("An object cannot go inside itself.");
            }
            List<SceneObject> tops = moving.topmost();
            requireRoomBelow(parent, tops, 0);
            Mat4 parentFromWorld = parent.modelFromWorld()
                    .orElseThrow(() -> EditRefusedException.flattened("put objects there", parent));
            SceneObject sibling = parent.children().stream()
                    .dropWhile(child -> child != before)
                    .filter(child -> !moving.covers(child))
                    .findFirst()
                    .orElse(null);
            return new CompoundEdit(
                    new TreeEdit().remove(tops).insert(parent, sibling, tops),
                    keepingWorld(tops, parent, parentFromWorld));
        });
    }

    /** A name that another object has gets a suffix; a blank one changes nothing. */
    public void rename(SceneObject object, String name) {
        if (!name.isBlank() && !name.equals(object.name())) {
            String unique = new UniqueNames(document.objects().stream()
                            .filter(other -> other != object)
                            .toList())
                    .claim(name);
            change("Rename", List.of(object), attributes -> attributes.withName(unique));
        }
    }

    /** Hiding also deselects. */
    public void setHidden(Collection<SceneObject> objects, boolean hidden) {
        history.performSelecting(
                hidden ? "Hide" : "Show",
                () -> new History.Outcome(
                        AttributeEdit.of(objects).to(attributes -> attributes.withHidden(hidden)),
                        this::shownSelection));
    }

    private Selection shownSelection() {
        return document.selection().keepingObjects(object -> !object.isHidden());
    }

    public void setLocked(Collection<SceneObject> objects, boolean locked) {
        change(locked ? "Lock" : "Unlock", objects, attributes -> attributes.withLocked(locked));
    }

    public void change(String label, Collection<SceneObject> objects, UnaryOperator<Attributes> change) {
        history.perform(label, () -> AttributeEdit.of(objects).to(change));
    }

    /** Gives each selected object that shares its mesh, or each whose parts are selected, a copy of its own. */
    public void makeUnique() {
        history.cancelGesture();
        Selection selection = document.selection();
        Map<Mesh, Integer> users = new HashMap<>();
        document.objects().stream()
                .filter(object -> object.mesh() != null)
                .forEach(object -> users.merge(object.requireMesh(), 1, Integer::sum));
        List<SceneObject> parting = (selection.parts().isEmpty()
                        ? selection.withDescendants()
                        : selection.parts().keySet())
                .stream()
                        .filter(object ->
                                object.mesh() != null && users.merge(object.requireMesh(), -1, Integer::sum) > 0)
                        .toList();
        if (parting.isEmpty()) {
            throw new EditRefusedException("Nothing selected shares its mesh.");
        }
        Map<SceneObject, Mesh> originals =
                parting.stream().collect(Collectors.toMap(object -> object, SceneObject::requireMesh));
        List<Mesh> meshes = parting.stream().map(SceneObject::requireMesh).toList();
        history.meshJobs().copy("Make unique", meshes, copies -> {
            AttributeEdit start = AttributeEdit.of(parting);
            Edit edit = start.toEach(i -> start.before().get(i).withSameShape(copies.get(i)));
            history.performSelecting(
                    "Make unique", () -> new History.Outcome(edit, () -> MeshEdits.carriedOver(selection, originals)));
        });
    }

    private static Edit keepingWorld(List<SceneObject> objects, SceneObject parent, Mat4 parentFromWorld) {
        return AttributeEdit.of(objects).toEach(i -> {
            SceneObject object = objects.get(i);
            return object.parent() == parent
                    ? object.attributes()
                    : object.attributes().withMatrix(parentFromWorld.times(object.worldFromModel()));
        });
    }

    /** Files may not nest deeper than the limit, so an edit that did could not be opened again. */
    private static void requireRoomBelow(SceneObject parent, List<SceneObject> objects, int levelsBetween) {
        int depth = levelsBetween;
        for (SceneObject above = parent.parent(); above != null; above = above.parent()) {
            depth++;
        }
        for (List<SceneObject> level = objects;
                !level.isEmpty();
                level = level.stream()
                        .flatMap(object -> object.children().stream())
                        .toList()) {
            depth++;
        }
        if (depth > ModelNode.MAX_DEPTH) {
            throw new EditRefusedException("Objects cannot be nested more than " + ModelNode.MAX_DEPTH + " deep.");
        }
    }

    private static History.Outcome selecting(Edit edit, List<SceneObject> objects) {
        return new History.Outcome(edit, () -> Selection.of(objects));
    }

    private static SceneObject parentOf(SceneObject object) {
        return Objects.requireNonNull(object.parent());
    }

    private UniqueNames names() {
        return new UniqueNames(document.objects());
    }
}
