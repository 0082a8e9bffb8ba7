package org.sightline.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sightline.mesh.topology.PartKind;

/**
 * What is selected: objects and, while a kind of part is being edited, parts of their meshes. Immutable; the bit sets
 * it hands out must not be changed.
 */
public final class Selection {
    public static final Selection NONE = new Selection(Set.of(), null, null, Map.of());

    private final Set<SceneObject> objects;
    private final @Nullable SceneObject active;
    private final @Nullable PartKind kind;
    private final Map<SceneObject, BitSet> parts;

    private Selection(
            Set<SceneObject> objects,
            @Nullable SceneObject active,
            @Nullable PartKind kind,
            Map<SceneObject, BitSet> parts) {
        this.objects = objects;
        this.active = active;
        this.kind = kind;
        this.parts = parts;
    }

    public static Selection of(Collection<SceneObject> objects) {
        return NONE.withObjects(Combine.REPLACE, objects);
    }

    /** In the order in which they were selected. */
    public Set<SceneObject> objects() {
        return objects;
    }

    /** The object selected last. */
    public @Nullable SceneObject active() {
        return active;
    }

    /** The kind of part being edited, or null when whole objects are. */
    public @Nullable PartKind kind() {
        return kind;
    }

    /** The selected parts of each object that has some. */
    public Map<SceneObject, BitSet> parts() {
        return parts;
    }

    /** Whether there is nothing that a drag or an edit would act on. */
    public boolean isEmpty() {
        return kind == null ? objects.isEmpty() : parts.isEmpty();
    }

    /** Whether an object is selected, itself or through something above it. */
    public boolean covers(SceneObject object) {
        for (SceneObject next = object; next != null; next = next.parent()) {
            if (objects.contains(next)) {
                return true;
            }
        }
        return false;
    }

    /** Whether an object's parts are on offer: those of the selected objects are, or of all when none is selected. */
    public boolean offersPartsOf(SceneObject object) {
        return objects.isEmpty() || covers(object);
    }

    /** The selected objects with no selected object above them: moving these moves everything once. */
    public List<SceneObject> topmost() {
        return objects.stream()
                .filter(object -> object.parent() == null || !covers(object.parent()))
                .toList();
    }

    /** The selected objects and their descendants. */
    public List<SceneObject> withDescendants() {
        List<SceneObject> all = new ArrayList<>();
        topmost().forEach(object -> object.forEachInTree(all::add));
        return all;
    }

    /** Whether the selected objects and their descendants are more than a number. */
    public boolean holdsMoreThan(int count) {
        return objects.size() > count || withDescendants().size() > count;
    }

    /** Whether every part of an object is selected. */
    public boolean holdsAllPartsOf(SceneObject object) {
        BitSet selected = parts.get(object);
        return kind != null && selected != null && selected.cardinality() == kind.count(object.requireMesh());
    }

    /** The welded points of an object that its selected parts are made of. */
    public BitSet pointsOf(SceneObject object) {
        BitSet selected = parts.get(object);
        return kind == null || selected == null ? new BitSet() : kind.pointsOf(object.requireMesh(), selected);
    }

    public Selection withObjects(Combine combine, Collection<SceneObject> picked) {
        Set<SceneObject> incoming = new LinkedHashSet<>(picked);
        if (combine == Combine.REPLACE) {
            return holding(incoming);
        }
        Set<SceneObject> result = new LinkedHashSet<>();
        for (SceneObject object : objects) {
            if (!incoming.contains(object) && combine.keeps(true, false)) {
                result.add(object);
            }
        }
        for (SceneObject object : incoming) {
            if (combine.keeps(objects.contains(object), true)) {
                result.add(object);
            }
        }
        return holding(result);
    }

    private Selection holding(Set<SceneObject> inOrder) {
        SceneObject last = inOrder.stream().reduce((earlier, later) -> later).orElse(null);
        Selection changed = new Selection(Collections.unmodifiableSet(inOrder), last, kind, parts);
        return changed.keepingPartsOf(changed::covers);
    }

    public Selection withParts(Combine combine, Map<SceneObject, BitSet> picked) {
        Map<SceneObject, BitSet> result = new LinkedHashMap<>(parts);
        result.putAll(picked);
        BitSet none = new BitSet();
        result.replaceAll(
                (object, unused) -> combine.apply(parts.getOrDefault(object, none), picked.getOrDefault(object, none)));
        result.values().removeIf(BitSet::isEmpty);
        return new Selection(objects, active, kind, Collections.unmodifiableMap(result));
    }

    /** Switches to another kind of part, or to objects, keeping the parts that the selected points make up. */
    public Selection withKind(@Nullable PartKind other) {
        if (other == kind) {
            return this;
        }
        Map<SceneObject, BitSet> converted = new LinkedHashMap<>();
        if (other != null) {
            parts.keySet()
                    .forEach(object -> converted.put(object, other.madeOf(object.requireMesh(), pointsOf(object))));
        }
        return new Selection(objects, active, other, Map.of()).withParts(Combine.REPLACE, converted);
    }

    Selection keepingPartsOf(Predicate<SceneObject> test) {
        Map<SceneObject, BitSet> kept = new LinkedHashMap<>(parts);
        return kept.keySet().removeIf(test.negate())
                ? new Selection(objects, active, kind, Collections.unmodifiableMap(kept))
                : this;
    }

    public Selection keepingObjects(Predicate<SceneObject> test) {
        List<SceneObject> kept = objects.stream().filter(test).toList();
        return kept.size() == objects.size() ? this : withObjects(Combine.REPLACE, kept);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Selection that
                && kind == that.kind
                && active == that.active
                && objects.equals(that.objects)
                && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return Objects.hash(objects, kind, parts);
    }

    @Override
    public String toString() {
        return kind == null ? objects.toString() : kind + " " + parts;
    }
}
