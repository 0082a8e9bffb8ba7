package org.sightline.host;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import org.sightline.edit.Edit;
import org.sightline.event.Registration;
import org.sightline.host.graph.GraphMirror;
import org.sightline.math.Mat4;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Change;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.tool.input.Drag;
import org.sightline.tool.input.Pointer;
import org.sightline.tool.input.ViewController;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.workspace.Editor;

/**
 * Carries what a drag does to the document over to the nodes. The step that it leaves in the history is one on the nodes,
 * not the drag's own, which would also take back whatever the program has done to them since.
 */
public final class NodeDrag implements Drag {
    /** Told once how the drag has ended. */
    public interface Ending {
        void ended(boolean cancelled);
    }

    private record Start(Placement placement, Mat4 modelFromLocal, Mat4 parentFromLocal) {}

    private record Shown(TriangleMesh mesh, List<Node> views) {}

    private final Drag drag;
    private final Editor editor;
    private final GraphMirror mirror;
    private final Ending ending;
    private final NodeWriter writer = new NodeWriter();
    private final Map<SceneObject, Start> starts = new HashMap<>();
    private final Map<Mesh, Shown> meshes = new HashMap<>();
    private final Registration listening;

    /** Takes a drag that has opened its gesture and has not changed anything yet. */
    public NodeDrag(Drag drag, Editor editor, GraphMirror mirror, ViewController controller, Ending ending) {
        this.drag = drag;
        this.editor = editor;
        this.mirror = mirror;
        this.ending = ending;
        for (SceneObject object : movedBy(editor.selection())) {
            Node node = mirror.nodeOf(object).orElseThrow();
            if (editor.selection().kind() == null) {
                Mat4 modelFromLocal = mirror.localFromModel(object).inverse().orElse(Mat4.IDENTITY);
                starts.put(
                        object,
                        new Start(
                                Placement.of(node),
                                modelFromLocal,
                                object.transform().matrix().times(modelFromLocal)));
            } else if (node instanceof MeshView view && view.getMesh() instanceof TriangleMesh mesh) {
                meshes.put(object.requireMesh(), new Shown(mesh, mirror.viewsSharing(object)));
            }
        }
        listening = Registration.all(editor.document().addListener(this::write), controller.addListener(() -> {
            // An undo or another mode has taken the gesture back.
            if (!editor.history().isGestureOpen()) {
                cancel();
            }
        }));
    }

    /** The objects that a drag moves, or whose parts it moves. */
    public static Collection<SceneObject> movedBy(Selection selection) {
        return selection.kind() == null
                ? selection.topmost()
                : selection.parts().keySet();
    }

    @Override
    public void finish() {
        Edit edit = end();
        editor.history().perform("Drag", () -> edit);
        ending.ended(false);
    }

    @Override
    public void cancel() {
        end().revert(editor.document());
        ending.ended(true);
    }

    private Edit end() {
        listening.remove();
        drag.cancel();
        starts.keySet().forEach(mirror::reread);
        return writer.edit();
    }

    private void write(Change change) {
        if (mirror.isSyncing()) {
            return;
        }
        if (change instanceof Change.Edited edited) {
            writer.place(edited.objects().stream().map(this::placementOf).toList());
            edited.objects().forEach(mirror::reread);
        } else if (change instanceof Change.Vertices moved) {
            writePoints(moved.mesh(), moved.patch().movedTriangles());
        }
    }

    /** Counted from the start, so that a node that the program keeps turning meanwhile is only moved. */
    private Placement placementOf(SceneObject object) {
        Start start = Objects.requireNonNull(starts.get(object));
        return start.placement.changing(
                start.parentFromLocal, object.transform().matrix().times(start.modelFromLocal));
    }

    private void writePoints(Mesh mesh, int[] triangles) {
        Shown shown = Objects.requireNonNull(meshes.get(mesh));
        float[] points = shown.mesh.getPoints().toArray(null);
        if (points.length == mesh.positions().length) {
            for (int triangle : triangles) {
                for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                    int at = 3 * mesh.indices()[corner];
                    System.arraycopy(mesh.positions(), at, points, at, 3);
                }
            }
            writer.reshape(shown.mesh, shown.views, points);
        }
    }

    @Override
    public Effect effect() {
        return drag.effect();
    }

    @Override
    public void update(Pointer pointer) {
        drag.update(pointer);
    }

    @Override
    public String hint() {
        return drag.hint();
    }

    @Override
    public void draw(OverlayCanvas canvas) {
        drag.draw(canvas);
    }

    @Override
    public void keyPressed(char key) {
        drag.keyPressed(key);
    }
}
