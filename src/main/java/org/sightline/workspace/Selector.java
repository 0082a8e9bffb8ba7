package org.sightline.workspace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.PartKind;
import org.sightline.mesh.topology.PartSets;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.scene.Combine;
import org.sightline.scene.Document;
import org.sightline.scene.Material;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.scene.Skins;
import org.sightline.scene.SourceKeys;

/** Selections that follow from the present one, or from no pointing at all. Nothing hidden or locked is taken. */
public final class Selector {
    private final Document document;
    private final SceneIndex index;

    Selector(Document document, SceneIndex index) {
        this.document = document;
        this.index = index;
    }

    /** Every object, with groups whole wherever they can be, or every part on offer. */
    public void all() {
        everything(false);
    }

    public void invert() {
        everything(true);
    }

    public void none() {
        Selection now = document.selection();
        document.select(
                now.parts().isEmpty()
                        ? now.withObjects(Combine.REPLACE, List.of())
                        : now.withParts(Combine.REPLACE, Map.of()));
    }

    /** The group above each selected object; one at the top stays. */
    public void groups() {
        List<SceneObject> tops = document.selection().topmost();
        select(Stream.concat(figuresOf(tops, Integer.MAX_VALUE), tops.stream().map(Selector::groupAbove))
                .toList());
    }

    /** Some objects, after the skeletons that hold one of them and no other mesh: the two must move together. */
    public List<SceneObject> withOwnSkeletons(List<SceneObject> objects) {
        return Stream.concat(figuresOf(objects, 1).filter(SceneObject::isGroup), objects.stream())
                .toList();
    }

    /** The top joints of those objects that are skinned, and the meshes on them, unless those are too many. */
    private Stream<SceneObject> figuresOf(List<SceneObject> objects, int mostMeshes) {
        if (objects.stream().noneMatch(object -> object.attributes().source().has(SourceKeys.SKIN))) {
            return Stream.empty();
        }
        List<SceneObject> all = document.objects();
        Skins skins = new Skins(all.stream().map(SceneObject::attributes).toList());
        Map<SceneObject, List<SceneObject>> meshesOn = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            SceneObject mesh = all.get(i);
            if (mesh.attributes().source().has(SourceKeys.SKIN)) {
                Selection.of(skins.jointsOf(i).orElse(List.of()).stream()
                                .map(all::get)
                                .toList())
                        .topmost()
                        .forEach(top -> meshesOn.computeIfAbsent(top, unused -> new ArrayList<>())
                                .add(mesh));
            }
        }
        Set<SceneObject> wanted = Set.copyOf(objects);
        return meshesOn.entrySet().stream()
                .filter(figure -> figure.getValue().size() <= mostMeshes
                        && figure.getValue().stream().anyMatch(wanted::contains))
                .flatMap(figure -> Stream.concat(Stream.of(figure.getKey()), figure.getValue().stream()));
    }

    /** An object's parent or, at the top, the object itself. */
    public static SceneObject groupAbove(SceneObject object) {
        SceneObject parent = object.parent();
        return parent == null || parent.parent() == null ? object : parent;
    }

    /** The objects that have any material of the selected ones. Materials that look alike are the same. */
    public void sameMaterial() {
        Set<Material> wanted =
                selectedWithMeshes().flatMap(Selector::materialsOf).collect(Collectors.toSet());
        select(pickable()
                .filter(object -> materialsOf(object).anyMatch(wanted::contains))
                .toList());
    }

    /** The instances of the selected objects' meshes, and the duplicates that are still equal to them. */
    public void sameMesh() {
        Map<Integer, List<Mesh>> wanted = selectedWithMeshes()
                .map(SceneObject::requireMesh)
                .distinct()
                .collect(Collectors.groupingBy(Selector::hashOf));
        Map<Mesh, Boolean> equal = new HashMap<>();
        Predicate<Mesh> isWanted = mesh -> wanted.getOrDefault(hashOf(mesh), List.of()).stream()
                .anyMatch(other -> Arrays.equals(mesh.positions(), other.positions())
                        && Arrays.equals(mesh.indices(), other.indices()));
        select(pickable()
                .filter(object -> equal.computeIfAbsent(object.requireMesh(), isWanted::test))
                .toList());
    }

    /** Replaces each object's selected parts by a set that follows from them. */
    public void parts(BiFunction<PartSets, BitSet, BitSet> change) {
        Selection now = document.selection();
        PartKind kind = now.kind();
        if (kind != null) {
            Map<SceneObject, BitSet> parts = new LinkedHashMap<>(now.parts());
            parts.replaceAll((object, selected) -> change.apply(new PartSets(object.requireMesh(), kind), selected));
            document.select(now.withParts(Combine.REPLACE, parts));
        }
    }

    private void everything(boolean inverting) {
        Selection now = document.selection();
        PartKind kind = now.kind();
        if (kind == null) {
            List<SceneObject> taken = new ArrayList<>();
            document.root().children().forEach(top -> takeWhole(top, inverting ? now.objects() : Set.of(), taken));
            select(taken);
            return;
        }
        Map<SceneObject, BitSet> parts = new LinkedHashMap<>();
        pickable()
                .filter(now::offersPartsOf)
                .forEach(object ->
                        parts.computeIfAbsent(object, unused -> new BitSet()).set(0, kind.count(object.requireMesh())));
        document.select(now.withParts(inverting ? Combine.TOGGLE : Combine.REPLACE, parts));
    }

    /** Adds a tree's top if all of it can be taken, and returns true; otherwise the largest trees in it that can. */
    private static boolean takeWhole(SceneObject object, Set<SceneObject> left, List<SceneObject> taken) {
        if (left.contains(object)
                || object.attributes().hidden()
                || object.attributes().locked()) {
            return false;
        }
        int first = taken.size();
        boolean whole = !object.isHidden();
        for (SceneObject child : object.children()) {
            whole &= takeWhole(child, left, taken);
        }
        if (whole) {
            taken.subList(first, taken.size()).clear();
            taken.add(object);
        }
        return whole;
    }

    private void select(List<SceneObject> objects) {
        document.select(document.selection().withObjects(Combine.REPLACE, objects));
    }

    private Stream<SceneObject> pickable() {
        return index.all().stream().filter(IndexedObject::isPickable).map(IndexedObject::object);
    }

    private Stream<SceneObject> selectedWithMeshes() {
        return document.selection().withDescendants().stream().filter(object -> !object.isGroup());
    }

    private static Stream<Material> materialsOf(SceneObject object) {
        List<Material> own = object.attributes().materials();
        return (own.isEmpty() ? Stream.of(Material.DEFAULT) : own.stream())
                .map(material -> new Material("", material.color(), material.texture(), material.usesAlpha())
                        .withFinish(material.finish()));
    }

    private static int hashOf(Mesh mesh) {
        return Arrays.hashCode(mesh.positions());
    }
}
