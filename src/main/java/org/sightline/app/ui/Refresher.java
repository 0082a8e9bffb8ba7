package org.sightline.app.ui;

import javafx.animation.AnimationTimer;
import javafx.scene.Node;
import org.sightline.workspace.Editor;

/** Runs a node's update in its {@linkplain Turns turn} after the next pulse, once however often it is asked for, and only while the node is in a scene. */
public final class Refresher {
    private final Node node;
    private final AnimationTimer timer;
    private boolean stale;

    public Refresher(Editor editor, Node node, Runnable update) {
        this.node = node;
        timer = new AnimationTimer() {
            @Override
            public void handle(long now) {
                stop();
                if (node.getScene() != null) {
                    stale = false;
                    Turns.take(editor, this, update);
                }
            }
        };
        stale = true;
        node.sceneProperty().subscribe(scene -> {
            if (stale && scene != null) {
                timer.start();
            }
        });
    }

    public void request() {
        stale = true;
        if (node.getScene() != null) {
            timer.start();
        }
    }
}
