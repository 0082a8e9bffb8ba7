package org.sightline.tool.select;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.topology.PartKind;
import org.sightline.mesh.topology.PartSets;
import org.sightline.pick.index.Scope;
import org.sightline.pick.ray.Hit;
import org.sightline.pick.region.PartHit;
import org.sightline.scene.Combine;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.tool.input.Pointer;
import org.sightline.tool.input.Press;
import org.sightline.workspace.Editor;
import org.sightline.workspace.Hover;
import org.sightline.workspace.QueryTrace;
import org.sightline.workspace.Selector;

/** Unprojects the mouse into the scene to say what is under it, and selects that on a click. */
public final class SelectionController {
    /** In pixels: a hand that means to click the same spot again stays this near. */
    private static final double SAME_SPOT = 4;

    /** The last click: where it was, whether the one before was there too, and what was selected before it. */
    private record Click(Vec2 pixel, Vec3 eye, boolean repeated, Selection before) {}

    private final Editor editor;
    private @Nullable Click last;

    SelectionController(Editor editor) {
        this.editor = editor;
    }

    static Scope scopeOf(Selection selection) {
        return selection.kind() == null ? Scope.PICKABLE : Scope.PICKABLE.narrowedTo(selection::offersPartsOf);
    }

    /** What a click would take. */
    public @Nullable Hover under(Camera camera, Vec2 pixel) {
        Selection selection = editor.selection();
        PartKind kind = selection.kind();
        PartHit part = kind == null
                ? null
                : editor.queries()
                        .parts()
                        .at(camera, pixel, kind, !editor.options().visibleOnly.get(), scopeOf(selection));
        if (part != null) {
            return new Hover(part.object(), part);
        }
        Hit hit = editor.queries().rays().first(camera, pixel, Scope.PICKABLE);
        // While parts are edited, a click on an object whose parts are not on offer turns to that object.
        return hit != null && (kind == null || !selection.offersPartsOf(hit.object()))
                ? new Hover(hit.object(), null)
                : null;
    }

    /**
     * A click takes what is under it, and a slow second one the next object behind. A double click takes more: the
     * group, the flat side, the edge loop or the connected vertices.
     *
     * @param onHandle whether a gizmo's handle is in the way; then only a click that follows another does anything,
     *     since the first may have brought the gizmo there
     */
    public void click(Camera camera, Press press, boolean onHandle) {
        Click previous = last;
        boolean again = previous != null
                && previous.eye.equals(camera.eye())
                && previous.pixel.distanceTo(press.pixel()) <= SAME_SPOT;
        List<Hit> hits = editor.queries().rays().all(camera, press.pixel(), Scope.PICKABLE);
        List<SceneObject> objects = hits.stream().map(Hit::object).toList();
        Selection selection = editor.selection();
        last = new Click(press.pixel(), camera.eye(), again, selection);
        if (previous != null && again && press.count() % 2 == 0) {
            editor.document()
                    .select(
                            selection.kind() == null
                                    ? withGroup(previous, press.pointer(), objects)
                                    : withMoreParts(previous.before, camera, press.pointer()));
        } else if (press.count() > 2 && again) {
            // The first half of a further double click.
            return;
        } else if (!onHandle || (again && objects.stream().anyMatch(selection::covers))) {
            int current = again && isOneThing(selection) ? objects.indexOf(selection.active()) : -1;
            boolean cycles = current >= 0 && selection.kind() == null && combineOf(press.pointer()) == Combine.REPLACE;
            editor.document()
                    .select(
                            cycles
                                    ? Selection.of(editor.selector()
                                            .withOwnSkeletons(List.of(objects.get((current + 1) % objects.size()))))
                                    : withUnder(camera, press.pointer()));
        }
        editor.lastQuery.set(Optional.of(QueryTrace.of(
                camera, List.of(press.pixel()), hits, editor.queries().index())));
    }

    private boolean isOneThing(Selection selection) {
        SceneObject active = selection.active();
        return active != null
                && editor.selector().withOwnSkeletons(List.of(active)).containsAll(selection.objects());
    }

    private Selection withUnder(Camera camera, Pointer pointer) {
        Selection selection = editor.selection();
        Hover hover = under(camera, pointer.pixel());
        Combine combine = combineOf(pointer);
        if (hover != null) {
            return hover.part() == null
                    ? selection.withObjects(combine, editor.selector().withOwnSkeletons(List.of(hover.object())))
                    : selection.withParts(combine, hover.part().asParts());
        }
        return selection.kind() == null
                ? selection.withObjects(combine, List.of())
                : selection.withParts(combine, Map.of());
    }

    /** Counts from the selection before the double click's first half, which has just replaced it. */
    private Selection withGroup(Click firstHalf, Pointer pointer, List<SceneObject> objects) {
        Selection before = firstHalf.before;
        if (objects.isEmpty()) {
            return editor.selection();
        }
        // What slow clicks have reached on this spot may lie behind the nearest object.
        SceneObject reached = objects.stream()
                .limit(firstHalf.repeated ? objects.size() : 1)
                .filter(before::covers)
                .findFirst()
                .orElse(objects.get(0));
        SceneObject from = before.topmost().stream()
                .filter(top -> reached.isOrIsBelow(top::equals))
                .findFirst()
                .orElse(reached);
        Combine combine = combineOf(pointer) == Combine.REPLACE ? Combine.REPLACE : Combine.ADD;
        return before.withObjects(Combine.SUBTRACT, List.of(from))
                .withObjects(combine, List.of(Selector.groupAbove(from)));
    }

    private Selection withMoreParts(Selection before, Camera camera, Pointer pointer) {
        Hover hover = under(camera, pointer.pixel());
        PartHit part = hover == null ? null : hover.part();
        if (part == null || before.kind() != part.kind()) {
            return editor.selection();
        }
        PartSets sets = new PartSets(part.object().requireMesh(), part.kind());
        BitSet one = new BitSet();
        one.set(part.part());
        BitSet more =
                switch (part.kind()) {
                    case VERTEX -> sets.connected(one);
                    case EDGE -> sets.loops(one);
                    case FACE -> sets.coplanar(one);
                };
        return editor.selection()
                .withParts(Combine.REPLACE, before.parts())
                .withParts(combineOf(pointer), Map.of(part.object(), more));
    }

    private static Combine combineOf(Pointer pointer) {
        return pointer.control() ? Combine.TOGGLE : pointer.shift() ? Combine.ADD : Combine.REPLACE;
    }
}
