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
import org.sightline.pick.index.Scope;
import org.sightline.pick.ray.Hit;
import org.sightline.pick.region.PartHit;
import org.sightline.scene.Combine;
import org.sightline.scene.Selection;
import org.sightline.tool.input.Pointer;
import org.sightline.workspace.Editor;
import org.sightline.workspace.Hover;
import org.sightline.workspace.QueryTrace;

/** Unprojects the mouse into the scene to say what is under it, and selects that on a click. */
public final class SelectionController {
    /** What is under the mouse: the first surface, and what a click would take. */
    public record Under(@Nullable Hit hit, @Nullable Hover hover) {
        @Nullable
        public PartHit part() {
            return hover == null ? null : hover.part();
        }
    }

    private final Editor editor;

    public SelectionController(Editor editor) {
        this.editor = editor;
    }

    static Scope scopeOf(Selection selection) {
        return selection.kind() == null ? Scope.PICKABLE : Scope.PICKABLE.narrowedTo(selection::offersPartsOf);
    }

    public Under under(Camera camera, Vec2 pixel) {
        Selection selection = editor.selection();
        Hit hit = editor.queries().rays().first(camera, pixel, Scope.PICKABLE);
        PartKind kind = selection.kind();
        if (kind != null) {
            PartHit part = editor.queries()
                    .parts()
                    .at(camera, pixel, kind, !editor.options().visibleOnly.get(), scopeOf(selection));
            if (part != null) {
                return new Under(hit, new Hover(part.object(), part));
            }
        }
        // While parts are edited, a click on an object whose parts are not on offer turns to that object.
        boolean takesObject = hit != null && (kind == null || !selection.offersPartsOf(hit.object()));
        return new Under(hit, hit != null && takesObject ? new Hover(hit.object(), null) : null);
    }

    void click(Camera camera, Pointer pointer) {
        Selection selection = editor.selection();
        Hover hover = under(camera, pointer.pixel()).hover();
        Combine combine = pointer.control() ? Combine.TOGGLE : pointer.shift() ? Combine.ADD : Combine.REPLACE;
        if (hover != null && hover.part() != null) {
            selection = selection.withParts(combine, hover.part().asParts());
        } else if (hover != null) {
            selection = selection.withObjects(combine, List.of(hover.object()));
        } else {
            selection = selection.kind() == null
                    ? selection.withObjects(combine, List.of())
                    : selection.withParts(combine, Map.of());
        }
        editor.document().select(selection);
        List<Hit> hits = editor.queries().rays().all(camera, pointer.pixel(), Scope.PICKABLE);
        editor.lastQuery.set(Optional.of(QueryTrace.of(
                camera, List.of(pointer.pixel()), hits, editor.queries().index())));
    }

    /** The world point at which the selection would be grabbed, if it is what lies under the mouse. */
    public Optional<Vec3> gripOnSelection(Under under) {
        Selection selection = editor.selection();
        PartHit part = under.part();
        if (part != null) {
            BitSet selected = selection.parts().get(part.object());
            return selected != null && selected.get(part.part()) ? Optional.of(part.point()) : Optional.empty();
        }
        return Optional.ofNullable(under.hit)
                .filter(hit -> selection.kind() == null && selection.covers(hit.object()))
                .map(Hit::point);
    }
}
