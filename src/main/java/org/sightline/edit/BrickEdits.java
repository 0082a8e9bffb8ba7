package org.sightline.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sightline.brick.BrickColor;
import org.sightline.brick.BuildStep;
import org.sightline.brick.Part;
import org.sightline.brick.Reference;
import org.sightline.brick.Submodel;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.scene.Attributes;
import org.sightline.scene.Document;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.scene.Transform;

/** What can be done to bricks beyond what can be done to any object. */
public final class BrickEdits {
    private final Document document;
    private final History history;
    private final ObjectEdits objects;
    private @Nullable BuildStep shown;

    BrickEdits(Document document, History history, ObjectEdits objects) {
        this.document = document;
        this.history = history;
        this.objects = objects;
    }

    /** Names the step that new bricks join; null if the scene has no brick model. */
    public void setShownStep(@Nullable BuildStep step) {
        shown = step;
    }

    /** Adds bricks, placed in the world, to the step shown or else to a new model, and selects them. */
    public History.Outcome adding(List<ModelNode> given) {
        Map<Object, Attributes> present = new HashMap<>();
        for (SceneObject object : document.objects()) {
            Part.of(object.attributes()).ifPresent(part -> present.putIfAbsent(part.identity(), object.attributes()));
        }
        List<ModelNode> bricks =
                given.stream().map(brick -> sharing(brick, present)).toList();
        BuildStep step = shown;
        if (step == null || !document.contains(step.model())) {
            List<SceneObject> model = objects.instantiate(List.of(new ModelNode(Submodel.newModel(), bricks)));
            return new History.Outcome(
                    new TreeEdit().insert(document.root(), null, model),
                    () -> Selection.of(model.get(0).children()));
        }
        SceneObject model = step.model();
        if (model.isLocked() || model.isHidden()) {
            throw new EditRefusedException(
                    "The step shown belongs to “" + model.name() + "”, which is hidden or locked.");
        }
        Mat4 modelFromWorld =
                model.modelFromWorld().orElseThrow(() -> EditRefusedException.flattened("put bricks there", model));
        List<SceneObject> made = objects.instantiate(bricks.stream()
                .map(brick -> new ModelNode(
                        brick.attributes()
                                .withMatrix(modelFromWorld.times(
                                        brick.attributes().transform().matrix())),
                        brick.children()))
                .map(brick -> joining(brick, model))
                .toList());
        return new History.Outcome(new TreeEdit().insert(model, null, made), () -> Selection.of(made));
    }

    /** Equal parts share one mesh and one set of edge lines, wherever they come from. */
    private static ModelNode sharing(ModelNode node, Map<Object, Attributes> present) {
        Attributes object = node.attributes();
        Attributes like =
                Part.of(object).map(part -> present.get(part.identity())).orElse(null);
        return new ModelNode(
                like == null
                        ? object
                        : Reference.of(object).to(Part.of(like).orElseThrow()).on(object.withMesh(like.mesh(), null)),
                node.children().stream().map(child -> sharing(child, present)).toList());
    }

    /** Whether whole bricks or submodels are selected, and nothing else. */
    public boolean areSelected() {
        Selection selection = document.selection();
        return selection.kind() == null
                && !selection.isEmpty()
                && selection.objects().stream()
                        .allMatch(object -> Reference.isOn(object.attributes())
                                || (object.parent() != null && selection.covers(object.parent())));
    }

    /** An object in the step of a brick; as it is, if the other is no brick. */
    static Attributes inStepOf(SceneObject brick, Attributes object) {
        return Reference.isOn(brick.attributes())
                ? Reference.of(object)
                        .inStep(Reference.of(brick.attributes()).step())
                        .on(object)
                : object;
    }

    /** Whether trees from the clipboard belong in the step shown. */
    boolean takes(List<ModelNode> trees) {
        return trees.stream()
                .map(ModelNode::attributes)
                .allMatch(top -> Reference.isOn(top) && !Submodel.of(top).isMain());
    }

    /** A newcomer to a parent, in the step shown if that is one of the parent's. */
    ModelNode joining(ModelNode node, SceneObject parent) {
        return shown == null || shown.model() != parent
                ? node
                : new ModelNode(Reference.movedToStep(node.attributes(), shown.number()), node.children());
    }

    /** Copies the selected bricks to so far away in the world, and selects the copies. They share their meshes. */
    public void duplicate(Vec3 offset) {
        List<SceneObject> originals = WholeGroups.of(document.selection());
        List<SceneObject> copies = objects.instantiate(
                originals.stream().map(original -> copyOf(original, offset)).toList());
        TreeEdit edit = new TreeEdit();
        for (int i = 0; i < copies.size(); i++) {
            edit.insert(Objects.requireNonNull(originals.get(i).parent()), null, List.of(copies.get(i)));
        }
        history.performSelecting("Duplicate", () -> new History.Outcome(edit, () -> Selection.of(copies)));
    }

    private ModelNode copyOf(SceneObject original, Vec3 offset) {
        ModelNode node = original.toNode(mesh -> mesh);
        Transform moved =
                Placements.shifted(node.attributes().transform(), Placements.parentFromWorld(original), offset);
        return joining(
                new ModelNode(node.attributes().withTransform(moved), node.children()),
                Objects.requireNonNull(original.parent()));
    }

    /** Recolours the selected parts, and all those in the selected groups. */
    public void recolor(BrickColor color) {
        history.cancelGesture();
        objects.change("Recolour", document.selection().withDescendants(), object -> Part.recolored(object, color));
    }

    /** Adds an empty step after one. */
    public void addStepAfter(BuildStep step) {
        history.perform(
                "Add a step",
                () -> shifted(step.model(), step.number(), 1, model -> model.withStepAfter(step.number())));
    }

    /** Removes a step that is not its model's first. Its parts go to the one before. */
    public void removeStep(BuildStep step) {
        history.perform(
                "Remove a step",
                () -> shifted(step.model(), step.number() - 1, -1, model -> model.withStepJoined(step.number())));
    }

    /** Renumbers the steps of a model's members that come after one. */
    private static Edit shifted(SceneObject group, int after, int by, UnaryOperator<Submodel> change) {
        Submodel model = Submodel.of(group.attributes());
        AttributeEdit members = AttributeEdit.of(group.children());
        int[] steps = model.stepsOf(members.before());
        return new CompoundEdit(
                members.toEach(
                        i -> Reference.movedToStep(members.before().get(i), steps[i] + (steps[i] > after ? by : 0))),
                AttributeEdit.of(List.of(group))
                        .to(before ->
                                Reference.of(before).to(change.apply(model)).on(before)));
    }
}
