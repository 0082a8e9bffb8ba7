package org.sightline.tool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.testing.Near.assertNear;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sightline.camera.Camera;
import org.sightline.edit.ObjectEdits;
import org.sightline.math.Quat;
import org.sightline.math.Ray;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.topology.PartKind;
import org.sightline.pick.index.Scope;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.testing.Dice;
import org.sightline.testing.Meshes;
import org.sightline.tool.arrange.Arranger;
import org.sightline.tool.gizmo.Gizmo;
import org.sightline.tool.gizmo.GizmoFrame;
import org.sightline.tool.gizmo.Handle;
import org.sightline.tool.gizmo.TransformMode;
import org.sightline.workspace.Editor;
import org.sightline.workspace.Pivot;
import org.sightline.workspace.SnapMode;

class DragPropertyTest {
    private static final List<Handle> HANDLES = List.of(
            new Handle.Axis(0),
            new Handle.Axis(1),
            new Handle.Axis(2),
            new Handle.Plane(0),
            new Handle.Plane(1),
            new Handle.Plane(2),
            new Handle.Free(),
            new Handle.ViewRing());
    private static final List<ToolKind> TOOLS = List.of(ToolKind.MOVE, ToolKind.ROTATE, ToolKind.SCALE);

    /**
     * A point of the handle's line, plane or circle is grabbed, and the mouse goes to the picture of another. The
     * grabbed point, carried along by the object, must arrive there.
     */
    @Property(seed = "20", tries = 1500)
    void theGrabbedPointGoesWhereTheConstraintPutsIt(@ForAll long seed) {
        Dice dice = new Dice(seed);
        ModelNode node = Meshes.node("cube", Meshes.cube(), dice.transform(0.5));
        for (int depth = dice.below(4); depth > 0; depth--) {
            node = Meshes.group("parent" + depth, dice.transform(0.5), node);
        }
        Hands hands = new Hands(node).look(dice.camera(dice.between(14, 25))).select("cube");
        ToolKind tool = dice.oneOf(TOOLS);
        Handle handle = dice.oneOf(HANDLES);
        boolean vertex = tool == ToolKind.MOVE && dice.chance(0.4);
        if (vertex) {
            hands.selectVertex("cube", new Vec3(0.5, 0.5, 0.5));
        }
        hands.options().localAxes.set(dice.chance(0.5));
        Optional<Vec2> grip = hands.gripOf(tool, handle);
        Assume.that(grip.isPresent() && (tool == ToolKind.MOVE || !(handle instanceof Handle.Free)));

        Camera camera = hands.camera();
        GizmoFrame frame =
                GizmoFrame.of(hands.editor, TransformMode.valueOf(tool.name())).orElseThrow();
        Vec3 pivot = frame.origin();
        Vec3 normal = camera.forward();
        if (handle instanceof Handle.Plane plane) {
            normal = frame.planeNormal(plane.without());
        } else if (handle instanceof Handle.Free && !vertex && slidesLevel(camera, pivot)) {
            normal = Vec3.Y;
        } else if (handle instanceof Handle.ViewRing) {
            normal = camera.directionTo(pivot);
        } else if (handle instanceof Handle.Axis axis) {
            Vec3 line = frame.axis(axis.axis());
            normal = tool == ToolKind.ROTATE
                    ? line
                    : line.cross(camera.directionTo(pivot)).cross(line).normalized();
        }
        Assume.that(tool != ToolKind.ROTATE || Math.abs(normal.dot(camera.directionTo(pivot))) > 0.3);
        Ray ray = camera.ray(grip.get());
        Vec3 arm = ray.at(ray.meetPlane(pivot, normal)).minus(pivot);
        Vec3 slide = normal.cross(dice.direction()).normalized();
        if (handle instanceof Handle.Axis axis && tool != ToolKind.ROTATE) {
            slide = frame.axis(axis.axis());
            arm = slide.times(arm.dot(slide));
        }
        Vec3 grabbed = pivot.plus(arm);
        Vec3 wanted =
                switch (tool) {
                    case MOVE -> grabbed.plus(slide.times(dice.between(-2, 2)));
                    case ROTATE ->
                        pivot.plus(Quat.about(normal, dice.between(-3, 3)).rotate(arm));
                    default -> pivot.plus(arm.times(dice.between(0.3, 1.6)));
                };
        Assume.that(Math.min(camera.depthOf(wanted), camera.depthOf(grabbed)) > 2 && arm.length() < 30);

        Vec3 inModel = hands.object("cube").modelFromWorld().orElseThrow().point(grabbed);
        hands.press(hands.pixel(grabbed))
                .moveBy(4, 0)
                .moveTo(hands.pixel(wanted))
                .release();
        Vec3 arrived = vertex
                ? grabbed.plus(hands.center().minus(pivot))
                : hands.object("cube").worldFromModel().point(inModel);
        assertNear(hands.pixel(wanted), hands.pixel(arrived), 0.01);
        assertNear(wanted, arrived, 1e-4);
    }

    private static boolean slidesLevel(Camera camera, Vec3 grabbed) {
        return camera.forward().y() < -0.15 && camera.directionTo(grabbed).y() < -0.075;
    }

    @Property(seed = "21", tries = 200)
    void aDirectlyDraggedPointStaysUnderTheCursor(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Hands hands = new Hands(Meshes.group(
                        "parent", dice.transform(1), Meshes.node("cube", Meshes.cube(), dice.transform(1))))
                .look(dice.camera(15))
                .select("cube");
        hands.toolbox.chosen.set(ToolKind.MOVE);
        hands.options().pivot.set(Pivot.ACTIVE_ORIGIN);
        hands.controller.rig().frameSelection();
        Vec2 pixel = hands.pixel(hands.object("cube").worldFromModel().point(dice.point(0.49)));
        Assume.that(Gizmo.of(hands.editor, TransformMode.MOVE, hands.camera())
                .orElseThrow()
                .handleAt(pixel)
                .isEmpty());
        Vec3 grabbed = hands.editor
                .queries()
                .rays()
                .first(hands.camera(), pixel, Scope.PICKABLE)
                .modelPoint();
        Vec2 goal = dice.pixel(hands.camera());
        // Nothing that slides level can follow the cursor above the horizon.
        Assume.that(!slidesLevel(
                        hands.camera(), hands.object("cube").worldFromModel().point(grabbed))
                || hands.camera().ray(goal).direction().normalized().y() < -0.05);
        hands.press(pixel).moveBy(4, 0).moveTo(goal).release();
        assertNear(hands.at, hands.pixel(hands.object("cube").worldFromModel().point(grabbed)), 0.01);
    }

    @Property(seed = "22", tries = 120)
    void anyRunOfEditsUndoesAndRedoesBitForBit(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Hands hands = new Hands(dice.scene(6, true).toArray(ModelNode[]::new));
        Map<Integer, List<Object>> states = new TreeMap<>(Map.of(0, hands.fingerprint()));
        for (int i = 0; i < 40; i++) {
            selectSomething(hands, dice);
            hands.editor.attempt(dice.oneOf(edits(hands, dice)));
            states.putIfAbsent(hands.steps(), hands.fingerprint());
            assertEquals(states.get(hands.steps()), hands.fingerprint());
        }
        assertTrue(states.size() > 5);
        for (int step = states.size() - 2; step >= 0; step--) {
            hands.editor.history().undo();
            assertEquals(states.get(step), hands.fingerprint());
            assertNotNull(hands.editor.selectionBounds());
        }
        hands.editor.history().goTo(states.size() - 1);
        assertEquals(states.get(states.size() - 1), hands.fingerprint());
    }

    private static void selectSomething(Hands hands, Dice dice) {
        hands.editor
                .document()
                .select(Selection.of(hands.editor.document().objects().stream()
                        .filter(object -> dice.chance(0.35))
                        .toList()));
        if (dice.chance(0.45)) {
            hands.editor.setPartKind(dice.oneOf(List.of(PartKind.values())));
            hands.toolbox.chosen.set(ToolKind.SELECT);
            hands.press(dice.pixel(hands.camera()))
                    .moveTo(dice.pixel(hands.camera()))
                    .release();
        }
        hands.options().localAxes.set(dice.chance(0.5));
        hands.options().pivot.set(dice.oneOf(List.of(Pivot.values())));
        hands.options().softSelection.set(dice.chance(0.3));
        hands.options().snapping.set(dice.chance(0.3));
        hands.options().snapMode.set(dice.oneOf(List.of(SnapMode.values())));
        hands.options().alignToSurface.set(dice.chance(0.5));
    }

    private static List<Runnable> edits(Hands hands, Dice dice) {
        Editor editor = hands.editor;
        ObjectEdits objects = editor.objects();
        List<SceneObject> chosen = editor.selection().topmost();
        SceneObject any = editor.document().objects().isEmpty()
                ? editor.document().root()
                : dice.oneOf(editor.document().objects());
        Runnable drag =
                () -> hands.gripOf(dice.oneOf(TOOLS), dice.oneOf(HANDLES)).ifPresent(grip -> {
                    hands.press(grip)
                            .moveBy(dice.between(-60, 60), dice.between(-60, 60))
                            .type(dice.oneOf(List.of("", "", "y", "-2", "z0")));
                    if (dice.chance(0.2)) {
                        hands.controller.cancel();
                    }
                    hands.release();
                });
        return List.of(
                drag,
                drag,
                drag,
                drag,
                drag,
                drag,
                editor::delete,
                objects::ungroup,
                objects::makeUnique,
                () -> objects.add("Add", dice.scene(2, true)),
                () -> objects.duplicate(dice.chance(0.5)),
                () -> objects.group(dice.point(2)),
                () -> objects.reparent(chosen, any, null),
                () -> chosen.stream().limit(1).forEach(object -> objects.rename(object, "object1")),
                () -> objects.setHidden(chosen, dice.chance(0.3)),
                () -> new Arranger(editor).align(dice.below(3), Arranger.Side.LOW),
                () -> new Arranger(editor).dropToSurface(),
                editor.meshes()::extrude,
                editor.meshes()::merge,
                editor.meshes()::flip);
    }
}
