package org.sightline.tool.select;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.PartKind;
import org.sightline.pick.index.Scope;
import org.sightline.pick.region.RegionPicker;
import org.sightline.pick.region.RegionRule;
import org.sightline.pick.screen.Lasso;
import org.sightline.pick.screen.Rectangle;
import org.sightline.pick.screen.Region;
import org.sightline.scene.Change;
import org.sightline.scene.Combine;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.tool.input.Drag;
import org.sightline.tool.input.Pointer;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.tool.overlay.OverlayColors;
import org.sightline.workspace.Editor;
import org.sightline.workspace.QueryTrace;

/** A rectangle or a lasso, previewed live against the selection as it was at the press. */
final class MarqueeDrag implements Drag {
    private final Editor editor;
    private final Camera camera;
    private final Selection before;
    private final Map<SceneObject, Mesh> meshesBefore = new HashMap<>();
    private final Scope scope;
    private final boolean lasso;
    private final List<Vec2> path = new ArrayList<>();

    MarqueeDrag(Editor editor, Camera camera, Vec2 press) {
        this.editor = editor;
        this.camera = camera;
        before = editor.selection();
        before.parts().keySet().forEach(object -> meshesBefore.put(object, object.requireMesh()));
        scope = SelectionController.scopeOf(before);
        lasso = editor.options().lasso.get();
        path.add(press);
    }

    @Override
    public Effect effect() {
        return Effect.OVERLAY;
    }

    /** Things may move under it, but the parts selected at the press mean nothing on another mesh. */
    @Override
    public boolean survives(Change change) {
        return meshesBefore.entrySet().stream().allMatch(entry -> entry.getKey().mesh() == entry.getValue());
    }

    /** Takes the points between two frames too, so that a quick lasso keeps its shape. */
    @Override
    public void passThrough(Vec2 pixel) {
        Vec2 inView = new Vec2(
                Math.max(0, Math.min(camera.width(), pixel.x())), Math.max(0, Math.min(camera.height(), pixel.y())));
        if (!lasso) {
            path.subList(1, path.size()).clear();
        }
        if (path.size() == 1 || inView.distanceTo(path.get(path.size() - 1)) >= 2) {
            path.add(inView);
        }
    }

    @Override
    public void update(Pointer pointer) {
        passThrough(pointer.pixel());
        Region region = lasso ? new Lasso(path) : Region.of(path);
        RegionRule rule = new RegionRule(
                editor.options().contained.get(), editor.options().visibleOnly.get());
        Combine combine = pointer.shift()
                ? (pointer.control() ? Combine.INTERSECT : Combine.ADD)
                : (pointer.control() ? Combine.SUBTRACT : Combine.REPLACE);
        RegionPicker picker = editor.queries().regions();
        PartKind kind = before.kind();
        editor.document()
                .select(
                        kind == null
                                ? before.withObjects(
                                        combine,
                                        editor.selector().withOwnSkeletons(picker.objects(camera, region, rule, scope)))
                                : before.withParts(combine, picker.parts(camera, region, rule, kind, scope)));
    }

    @Override
    public void finish() {
        editor.lastQuery.set(Optional.of(
                QueryTrace.of(camera, outline(), List.of(), editor.queries().index())));
    }

    @Override
    public void cancel() {
        editor.document().select(before);
    }

    @Override
    public String hint() {
        return "Shift adds  ·  Ctrl subtracts  ·  Both intersect  ·  Esc cancels";
    }

    @Override
    public void draw(OverlayCanvas canvas) {
        canvas.fill(outline(), OverlayColors.MARQUEE.withOpacity(0.14));
        canvas.dashedLoop(outline(), OverlayColors.MARQUEE);
    }

    private List<Vec2> outline() {
        return lasso
                ? path
                : Rectangle.between(path.get(0), path.get(path.size() - 1)).corners();
    }
}
