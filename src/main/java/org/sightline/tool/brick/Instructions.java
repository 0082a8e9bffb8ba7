package org.sightline.tool.brick;

import java.util.List;
import java.util.Set;
import org.sightline.brick.BuildOrder;
import org.sightline.brick.BuildStep;
import org.sightline.event.Listeners;
import org.sightline.event.Registration;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.workspace.Editor;

/** Shows a brick model as far as one of its building steps. That is no edit, and is not saved. */
public final class Instructions {
    private final Editor editor;
    private final Listeners<Instructions> listeners = new Listeners<>();
    private BuildOrder order;
    private List<BuildStep> steps = List.of();
    private int shown = -1;
    private boolean hidesAny;

    public Instructions(Editor editor) {
        this.editor = editor;
        order = new BuildOrder(editor.document());
        editor.addLoadListener(() -> steps = List.of());
        editor.history().addListener(this::refresh);
        refresh();
    }

    /** 0 if the scene has no brick model. */
    public int count() {
        return steps.size();
    }

    /** The index of the step shown. */
    public int shown() {
        return shown;
    }

    public BuildStep step() {
        return steps.get(shown);
    }

    public void show(int index) {
        editor.history().cancelGesture();
        moveTo(Math.max(0, Math.min(count() - 1, index)));
    }

    /** Adds an empty step after the one shown, and shows it. */
    public void addStep() {
        BuildStep before = step();
        editor.objects().bricks().addStepAfter(before);
        show(steps.indexOf(new BuildStep(before.model(), before.number() + 1)));
    }

    public boolean canRemoveStep() {
        return count() > 0 && step().number() > 1;
    }

    /** Gives the parts of the step shown to the one before, and shows that. */
    public void removeStep() {
        BuildStep removed = step();
        int before = shown - 1;
        editor.objects().bricks().removeStep(removed);
        show(Math.max(before, steps.indexOf(new BuildStep(removed.model(), removed.number() - 1))));
    }

    /** Selects what the step shown adds. */
    public void selectStep() {
        editor.history().cancelGesture();
        editor.document().select(Selection.of(order.at(shown)));
    }

    public Registration addListener(Runnable listener) {
        return listeners.add(listener);
    }

    /** A finished model stays finished, and any other at its step for as long as that is there. */
    private void refresh() {
        BuildStep before = shown < count() - 1 ? step() : null;
        order = new BuildOrder(editor.document());
        steps = order.steps();
        moveTo(
                before == null
                        ? count() - 1
                        : steps.contains(before)
                                ? steps.indexOf(before)
                                : Math.min(Math.max(0, shown - 1), count() - 1));
    }

    private void moveTo(int index) {
        shown = Math.min(index, count() - 1);
        editor.objects().bricks().setShownStep(shown < 0 ? null : step());
        Set<SceneObject> later = order.after(shown);
        if (!later.isEmpty() || hidesAny) {
            editor.document().setUnbuilt(later);
        }
        hidesAny = !later.isEmpty();
        listeners.fire(this);
    }
}
