package org.sightline.app.window;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.event.EventTarget;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.ProgressCard;
import org.sightline.app.ui.Sheets;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.view.scene.ScenePreparation;
import org.sightline.workspace.Jobs;

/**
 * The window's side of {@link Jobs}. A job that lasts shows its progress and Cancel. Unlike a sheet this leaves the focus
 * where it is, since taking that would end a drag or what is being typed.
 */
public final class JobScreen extends StackPane implements Jobs.Host {

    private final HeldInput input;
    private final Timeline watching = new Timeline(new KeyFrame(Duration.millis(100), event -> showProgress()));
    private final List<Runnable> afterFrame = new ArrayList<>();
    private volatile Step step = new Step("");
    private volatile @Nullable ProgressCard card;

    /** What the worker is doing, and how far it has come. */
    private final class Step implements JobMonitor {
        final String label;
        volatile double done;

        Step(String label) {
            this.label = label;
        }

        @Override
        public void reached(double fraction) {
            if (isCancelled()) {
                throw new CancellationException();
            }
            if (fraction > done) {
                done = fraction;
            }
        }
    }

    /** It is to lie over everything else in the window's scene. */
    public JobScreen(Window window, Scene scene, Sheets sheets, Jobs jobs) {
        input = new HeldInput(scene, sheets, jobs);
        getStyleClass().addAll("scrim", "job");
        setMinSize(0, 0);
        setVisible(false);
        // A shorter wait is over before one could read about it.
        watching.setDelay(Duration.millis(300));
        watching.setCycleCount(Animation.INDEFINITE);
        window.addEventFilter(InputEvent.ANY, this::filter);
        scene.addPostLayoutPulseListener(() -> {
            afterFrame.forEach(Platform::runLater);
            afterFrame.clear();
        });
        jobs.setHost(this);
    }

    @Override
    public void post(Runnable task) {
        Platform.runLater(task);
    }

    @Override
    public void postAfterFrame(Runnable task) {
        afterFrame.add(task);
        Platform.requestNextPulse();
    }

    @Override
    public void setBusy(boolean busy) {
        if (busy) {
            watching.playFromStart();
        } else {
            watching.stop();
            if (isCancelled()) {
                input.discard();
            }
            card = null;
            getChildren().clear();
            setVisible(false);
        }
    }

    @Override
    public JobMonitor describe(String label) {
        Step next = new Step(label);
        step = next;
        return next;
    }

    @Override
    public void prepare(Mesh mesh) {
        ScenePreparation.prepare(mesh);
    }

    private boolean isCancelled() {
        ProgressCard shown = card;
        return shown != null && shown.isCancelled();
    }

    private void showProgress() {
        ProgressCard shown = card;
        if (shown == null) {
            shown = Controls.styled(new ProgressCard(step.label), "dialog-card");
            shown.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
            card = shown;
            // In a drag it must neither dim nor cover what is being aimed at.
            pseudoClassStateChanged(PseudoClass.getPseudoClass("dragging"), input.isButtonDown());
            getChildren().add(shown);
            setVisible(true);
            // After a short job an early Esc would have had its usual meaning.
            if (input.holdsEscape() && !input.isButtonDown()) {
                shown.cancel();
            }
        }
        shown.show(step.label, step.done);
    }

    private void filter(InputEvent event) {
        ProgressCard shown = card;
        if (shown == null) {
            input.offer(event, false);
        } else if (HeldInput.isEscape(event)) {
            // In a drag it is for the drag, which takes back all of its steps.
            if (!input.isButtonDown()) {
                shown.cancel();
            }
            input.offer(event, !input.isButtonDown());
        } else if (!isOn(shown, event.getTarget())) {
            if (isNewRequest(event)) {
                shown.remark("Keys and clicks are ignored until this is done.");
            }
            input.offer(event, true);
        }
    }

    private static boolean isNewRequest(InputEvent event) {
        return event.getEventType() == MouseEvent.MOUSE_PRESSED
                || (event.getEventType() == KeyEvent.KEY_PRESSED
                        && !((KeyEvent) event).getCode().isModifierKey());
    }

    private static boolean isOn(Node card, @Nullable EventTarget target) {
        return target instanceof Node node && (node == card || isOn(card, node.getParent()));
    }
}
