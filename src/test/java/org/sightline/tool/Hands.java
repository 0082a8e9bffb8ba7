package org.sightline.tool;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sightline.camera.Camera;
import org.sightline.command.Command;
import org.sightline.command.Commands;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.topology.PartKind;
import org.sightline.mesh.topology.Welding;
import org.sightline.scene.Combine;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.tool.gizmo.Gizmo;
import org.sightline.tool.gizmo.Handle;
import org.sightline.tool.gizmo.TransformMode;
import org.sightline.tool.input.Pointer;
import org.sightline.tool.input.ViewController;
import org.sightline.workspace.Editor;
import org.sightline.workspace.LiveOperation;
import org.sightline.workspace.ToolOptions;

/** Drives a controller with synthetic input, a frame after each event. */
final class Hands {
    final Editor editor = new Editor();
    final Toolbox toolbox = new Toolbox(editor);
    final ViewController controller = toolbox.newController();
    final List<String> messages = new ArrayList<>();
    boolean shift;
    boolean control;
    Vec2 at = new Vec2(0, 0);

    Hands(ModelNode... nodes) {
        editor.load(List.of(nodes));
        editor.addMessageListener(messages::add);
        controller.rig().resize(1000, 700);
        look(Camera.lookingAt(new Vec3(3, 4, 9), Vec3.ZERO));
    }

    Hands look(Camera camera) {
        controller.rig().set(camera);
        return this;
    }

    Camera camera() {
        return controller.rig().camera();
    }

    ToolOptions options() {
        return editor.options();
    }

    SceneObject object(String name) {
        return editor.document().find(name).orElseThrow();
    }

    Vec3 position(String name) {
        return object(name).worldFromModel().column(3);
    }

    Vec2 pixel(Vec3 point) {
        return camera().pixelOf(point).orElseThrow();
    }

    Vec3 center() {
        return editor.selectionBounds().center();
    }

    List<String> selected() {
        return editor.selection().objects().stream().map(SceneObject::name).toList();
    }

    int steps() {
        return editor.history().position();
    }

    Hands select(String... names) {
        editor.document()
                .select(Selection.of(Arrays.stream(names).map(this::object).toList()));
        return this;
    }

    /** Selects the vertex at a point of an object's model space. */
    Hands selectVertex(String name, Vec3 modelPoint) {
        select(name).editor.setPartKind(PartKind.VERTEX);
        Welding welding = Welding.of(object(name).mesh());
        BitSet points = new BitSet();
        IntStream.range(0, welding.pointCount())
                .filter(point -> welding.position(point).distanceTo(modelPoint) == 0)
                .forEach(points::set);
        editor.document().select(editor.selection().withParts(Combine.REPLACE, Map.of(object(name), points)));
        return this;
    }

    Optional<Vec2> gripOf(ToolKind tool, Handle handle) {
        toolbox.chosen.set(tool);
        return Gizmo.of(editor, TransformMode.valueOf(tool.name()), camera()).flatMap(gizmo -> gizmo.gripOf(handle));
    }

    Hands grab(ToolKind tool, Handle handle) {
        return press(gripOf(tool, handle).orElseThrow());
    }

    Hands press(Vec2 pixel) {
        moveTo(pixel);
        controller.pressed(pointer(), Pointer.Button.PRIMARY);
        return this;
    }

    Hands moveTo(Vec2 pixel) {
        at = pixel;
        controller.moved(pointer());
        controller.advance(0);
        return this;
    }

    Hands moveBy(double x, double y) {
        return moveTo(at.plus(new Vec2(x, y)));
    }

    Hands type(String keys) {
        keys.chars().forEach(key -> controller.keyPressed((char) key));
        return this;
    }

    Hands release() {
        controller.released(pointer(), Pointer.Button.PRIMARY);
        return this;
    }

    Hands click(Vec2 pixel) {
        return press(pixel).release();
    }

    Hands doubleClick(Vec2 pixel) {
        click(pixel).controller.pressed(pointer(), Pointer.Button.PRIMARY, 2);
        return release();
    }

    /** Runs the command with an id, which must be enabled. */
    Hands run(String id) {
        Command command = new Commands(toolbox, controller::rig).get(id);
        assertTrue(command.isEnabled(), id);
        command.run();
        return this;
    }

    /** Sets the numbers of the operation that is being previewed. */
    Hands set(String label, double... values) {
        LiveOperation.Numbers numbers = (LiveOperation.Numbers) operation().parameters().stream()
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElseThrow();
        IntStream.range(0, values.length).forEach(i -> numbers.values().get(i).set(values[i]));
        return this;
    }

    LiveOperation operation() {
        return editor.operation.get().orElseThrow();
    }

    /** The world corners of the triangles of an object and of all that it holds. */
    static List<Vec3> corners(SceneObject top) {
        List<Vec3> corners = new ArrayList<>();
        top.forEachInTree(object -> {
            if (object.mesh() != null) {
                Arrays.stream(object.mesh().indices())
                        .forEach(vertex -> corners.add(
                                object.worldFromModel().point(object.mesh().position(vertex))));
            }
        });
        return corners;
    }

    Pointer pointer() {
        return new Pointer(at, shift, control, false);
    }

    /** Every bit of the document, as values that compare. */
    List<Object> fingerprint() {
        return editor.document().objects().stream()
                .<Object>map(object -> Arrays.asList(
                        object,
                        object.parent(),
                        object.attributes(),
                        object.mesh() == null
                                ? null
                                : Arrays.toString(object.mesh().positions())
                                        + Arrays.toString(object.mesh().normals())))
                .toList();
    }
}
