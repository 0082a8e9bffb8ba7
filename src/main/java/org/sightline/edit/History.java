package org.sightline.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sightline.event.Listeners;
import org.sightline.event.Registration;
import org.sightline.scene.Document;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;

/**
 * The edits made to a document, to step back and forth through. At most one gesture is open at a time, and anything
 * else done to the history cancels it first. The oldest steps are forgotten when they hold too much memory.
 */
public final class History {
    private record Step(String label, Edit edit, Selection before, Selection after, long serial, Footprint footprint) {}

    private final Document document;
    private final List<Step> steps = new ArrayList<>();
    private final Listeners<History> listeners = new Listeners<>();
    private MeshJobRunner meshJobs = MeshJobRunner.AT_ONCE;
    private final Listeners<Integer> trimListeners = new Listeners<>();
    private long budget = Runtime.getRuntime().maxMemory() / 4;
    /** No less than what the steps hold. */
    private long held;

    private int position;
    private long serials;
    private long emptyState;
    /** The {@link #state} just after a preview last became a step. */
    private long lastKeptPreview;

    private @Nullable Gesture open;

    public History(Document document) {
        this.document = document;
    }

    /** Replaces the whole scene with top-level objects whose names are unique, and forgets every step. */
    public void load(List<SceneObject> objects, @Nullable LengthUnit unit) {
        cancelGesture();
        document.select(Selection.NONE);
        if (document.isIsolating()) {
            document.isolate(List.of());
        }
        document.setUnit(unit);
        document.setChildren(Map.of(document.root(), objects));
        forget();
    }

    public void setMeshJobs(MeshJobRunner value) {
        meshJobs = value;
    }

    /** How many bytes the steps may hold; at first a quarter of the heap. The last step stays whatever it holds. */
    public void setBudget(long bytes) {
        budget = bytes;
    }

    /** The listener is told how many of the oldest steps have just been forgotten for want of memory. */
    public Registration addTrimListener(Consumer<Integer> listener) {
        return trimListeners.add(listener);
    }

    public MeshJobRunner meshJobs() {
        return meshJobs;
    }

    /** Forgets every step and leaves the document as it is. */
    public void forget() {
        cancelGesture();
        steps.clear();
        held = 0;
        position = 0;
        emptyState = ++serials;
        announce();
    }

    /** Makes an edit as one step. It is built only after any open gesture has been taken back. */
    public void perform(String label, Supplier<Edit> edit) {
        performSelecting(label, () -> new Outcome(edit.get(), null));
    }

    /** An edit, and the selection that it leaves if it sets one. */
    public record Outcome(Edit edit, @Nullable Supplier<Selection> selection) {}

    public void performSelecting(String label, Supplier<Outcome> plan) {
        cancelGesture();
        Outcome outcome = plan.get();
        // The last moment at which Cancel costs nothing.
        meshJobs.monitor().reached(0);
        if (!outcome.edit.changesNothing()) {
            Selection before = document.selection();
            outcome.edit.apply(document);
            if (outcome.selection != null) {
                document.select(outcome.selection.get());
            }
            record(label, outcome.edit, before);
        }
    }

    /** Opens a gesture, such as a drag. {@code interrupted} runs if something else cancels it. */
    public Gesture begin(String label, Runnable interrupted) {
        cancelGesture();
        open = new Gesture(label, false, interrupted);
        return open;
    }

    /** As {@link #begin}, for a preview that the user may walk away from: what interrupts it keeps it, as a step. */
    public Gesture beginPreview(String label, Runnable interrupted) {
        cancelGesture();
        open = new Gesture(label, true, interrupted);
        return open;
    }

    public boolean isGestureOpen() {
        return open != null;
    }

    /** Ends the open gesture, if there is one: a drag is taken back, and a preview kept. */
    public void cancelGesture() {
        Gesture gesture = open;
        if (gesture != null) {
            if (gesture.keptIfInterrupted) {
                gesture.commit();
            } else {
                gesture.cancel();
            }
            gesture.interrupted.run();
        }
    }

    public boolean canUndo() {
        return position > 0;
    }

    public boolean canRedo() {
        return position < steps.size();
    }

    /** During a gesture this takes back the gesture and nothing more. */
    public void undo() {
        goTo(open != null ? position : Math.max(0, position - 1));
    }

    public void redo() {
        goTo(open != null ? position : Math.min(steps.size(), position + 1));
    }

    /** The labels of all steps, done and undone, oldest first. */
    public List<String> labels() {
        return steps.stream().map(Step::label).toList();
    }

    /** How many steps are done. */
    public int position() {
        return position;
    }

    /** Undoes or redoes until that many steps are done. */
    public void goTo(int target) {
        Objects.checkIndex(target, steps.size() + 1);
        // A preview is taken back too.
        if (open != null) {
            Gesture gesture = open;
            gesture.cancel();
            gesture.interrupted.run();
        }
        while (position != target) {
            boolean back = position > target;
            Step step = steps.get(back ? --position : position++);
            if (back) {
                step.edit.revert(document);
            } else {
                step.edit.apply(document);
            }
            document.select(back ? step.before : step.after);
        }
        announce();
    }

    /** A number that is the same exactly when the history is at the same step: compare it to find unsaved work. */
    public long state() {
        return stateAfter(position);
    }

    /** Returns what takes back all that is done from now on, and brings back the steps that can be redone now. */
    public Runnable checkpoint() {
        long state = state();
        long preview = lastKeptPreview;
        List<Step> undone = List.copyOf(steps.subList(position, steps.size()));
        return () -> {
            if (lastKeptPreview == preview) {
                returnTo(state, undone);
            } else {
                // A preview that has been ended meanwhile stays, as it does after any other command.
                returnTo(lastKeptPreview, List.of());
            }
        };
    }

    private void returnTo(long state, List<Step> undone) {
        for (int done = 0; done <= steps.size(); done++) {
            if (stateAfter(done) == state) {
                if (done != position) {
                    goTo(done);
                }
                setUndone(undone);
                return;
            }
        }
    }

    private void setUndone(List<Step> undone) {
        List<Step> present = steps.subList(position, steps.size());
        if (!present.equals(undone)) {
            present.clear();
            steps.addAll(undone);
            held += undone.stream().mapToLong(step -> step.footprint.total()).sum();
            announce();
        }
    }

    private long stateAfter(int done) {
        return done == 0 ? emptyState : steps.get(done - 1).serial;
    }

    /** See {@link Listeners#addForAnyThread}. */
    public Registration addListenerForAnyThread(Runnable listener) {
        return listeners.addForAnyThread(history -> listener.run());
    }

    /** The listener runs after every step made, undone or redone. */
    public Registration addListener(Runnable listener) {
        return listeners.add(listener);
    }

    private void record(String label, Edit edit, Selection before) {
        steps.subList(position, steps.size()).clear();
        Footprint footprint = new Footprint();
        edit.measure(footprint);
        Selection after = document.selection();
        footprint.add(48L * after.objects().size()
                + after.parts().values().stream()
                        .mapToLong(parts -> parts.size() / 8)
                        .sum());
        steps.add(new Step(label, edit, before, after, ++serials, footprint));
        position++;
        held += footprint.total();
        if (held > budget) {
            trim();
        }
        announce();
    }

    /** Counts again, from the newest step back, and leaves out what the document or a later step holds anyway. */
    private void trim() {
        Footprint counted = new Footprint();
        document.objects().forEach(object -> counted.add(object.attributes()));
        int first = steps.size() - 1;
        held = counted.absorb(steps.get(first).footprint);
        for (; first > 0; first--) {
            long more = counted.absorb(steps.get(first - 1).footprint);
            if (held + more > budget) {
                break;
            }
            held += more;
        }
        if (first > 0) {
            emptyState = steps.get(first - 1).serial;
            steps.subList(0, first).clear();
            position -= first;
            trimListeners.fire(first);
        }
    }

    private void announce() {
        listeners.fire(this);
    }

    /** An edit that is shown while it is being shaped, and becomes one step or none. */
    public final class Gesture {
        private final String label;
        private final boolean keptIfInterrupted;
        private final Runnable interrupted;
        private final Selection before = document.selection();
        private @Nullable Edit shown;

        private Gesture(String label, boolean keptIfInterrupted, Runnable interrupted) {
            this.keptIfInterrupted = keptIfInterrupted;
            this.label = label;
            this.interrupted = interrupted;
        }

        /** Shows an edit in place of the last. Each must cover the same things, from their state at the start. */
        public void show(Edit edit) {
            if (open == this) {
                shown = edit;
                edit.apply(document);
            }
        }

        /**
         * Takes back what was shown, then makes and shows an edit of any kind. If that is refused, the document is as it
         * was at the start, and the gesture stays open.
         */
        public void showAfresh(Supplier<Outcome> plan) {
            if (open != this) {
                return;
            }
            if (shown != null) {
                shown.revert(document);
                shown = null;
            }
            document.select(before);
            Outcome outcome = plan.get();
            show(outcome.edit);
            if (outcome.selection != null) {
                document.select(outcome.selection.get());
            }
        }

        public void commit() {
            if (open == this && shown != null && !shown.changesNothing()) {
                open = null;
                record(label, shown, before);
                lastKeptPreview = keptIfInterrupted ? state() : lastKeptPreview;
            } else {
                cancel();
            }
        }

        public void cancel() {
            if (open == this) {
                open = null;
                if (shown != null) {
                    shown.revert(document);
                    document.select(before);
                }
            }
        }
    }
}
