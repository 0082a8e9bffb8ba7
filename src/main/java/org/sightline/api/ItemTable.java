package org.sightline.api;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sightline.edit.EditRefusedException;
import org.sightline.edit.Membership;
import org.sightline.math.Mat4;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Transform;
import org.sightline.scene.UniqueNames;
import org.sightline.workspace.Editor;

/** A world's items. Adding or removing one is no undo step, and takes a time that the others add nothing to. */
final class ItemTable {
    private static final Geometry NO_GEOMETRY = Geometry.of(new float[0], new int[0]);

    final Editor editor;
    private final Map<SceneObject, Item> items = new LinkedHashMap<>();
    private final UniqueNames names = new UniqueNames(List.of());
    private final Map<Mesh, Integer> uses = new HashMap<>();
    private long triangles;

    ItemTable(Editor editor) {
        this.editor = editor;
    }

    /** With no geometry, a group. */
    Item insert(SceneObject parent, String name, @Nullable Geometry geometry, Mat4 parentFromModel) {
        Transform transform = Transform.of(parentFromModel);
        Attributes attributes = geometry == null
                ? Attributes.group(name, transform)
                : Attributes.of(name, transform, geometry.mesh, List.of(Material.DEFAULT));
        return insert(parent, new ModelNode(attributes), mesh -> Objects.requireNonNull(geometry));
    }

    Item insert(SceneObject parent, ModelNode tree, Function<Mesh, Geometry> geometries) {
        if (Stream.iterate(parent, Objects::nonNull, SceneObject::parent).count() > ModelNode.MAX_DEPTH) {
            throw new EditRefusedException("Items cannot be nested more than " + ModelNode.MAX_DEPTH + " deep.");
        }
        SceneObject top = names.instantiate(List.of(tree)).get(0);
        top.forEachInTree(object -> {
            items.put(
                    object,
                    new Item(this, object, object.isGroup() ? NO_GEOMETRY : geometries.apply(object.requireMesh())));
            count(object, 1);
        });
        // A world beyond the limits of a file could not be written.
        if (items.size() > ModelNode.MAX_OBJECTS || triangles > ModelNode.MAX_TRIANGLES) {
            top.forEachInTree(this::forget);
            throw new EditRefusedException(String.format(
                    Locale.ROOT,
                    "A world holds at most %,d items and %,d distinct triangles.",
                    ModelNode.MAX_OBJECTS,
                    ModelNode.MAX_TRIANGLES));
        }
        Membership.add(editor.document(), parent, top);
        return itemOf(top);
    }

    void delete(Item item) {
        SceneObject top = own(item);
        top.forEachInTree(this::forget);
        Membership.remove(editor.document(), top);
    }

    List<Item> all() {
        return List.copyOf(items.values());
    }

    SceneObject own(Item item) {
        if (items.get(item.object) != item) {
            throw new IllegalArgumentException("“" + item + "” is not in this world.");
        }
        return item.object;
    }

    /** Empty for the document's root, and for what has been deleted. */
    Optional<Item> find(@Nullable SceneObject object) {
        return Optional.ofNullable(items.get(object));
    }

    Item itemOf(SceneObject object) {
        return find(object).orElseThrow();
    }

    private void forget(SceneObject object) {
        items.remove(object);
        names.release(object.name());
        count(object, -1);
    }

    private void count(SceneObject object, int change) {
        Mesh mesh = object.mesh();
        if (mesh != null) {
            int now = uses.merge(mesh, change, Integer::sum);
            if (now == 0 || now == change) {
                triangles += (long) change * mesh.triangleCount();
            }
            uses.remove(mesh, 0);
        }
    }
}
