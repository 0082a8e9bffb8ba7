package org.sightline.app.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Dialogs, drawn inside the window over everything else. The topmost holds the mouse and the keyboard. */
public final class Sheets extends StackPane {
    /** A button of a question. The sheet closes before its effect runs. */
    public record Answer(String text, Runnable effect) {
        public static Answer dismiss(String text) {
            return new Answer(text, () -> {});
        }
    }

    private final Deque<Sheet> open = new ArrayDeque<>();

    public Sheets() {
        setVisible(false);
        sceneProperty().flatMap(Scene::focusOwnerProperty).subscribe((before, owner) -> {
            Sheet top = open.peek();
            if (top != null && !top.holds(owner)) {
                Platform.runLater(this::focusTop);
            }
        });
    }

    public boolean isOpen() {
        return !open.isEmpty();
    }

    /** Whether a sheet lies over a node. */
    public boolean covers(Node node) {
        Sheet top = open.peek();
        return top != null && !top.holds(node);
    }

    /** Enter gives the first answer; Esc gives none. */
    public Sheet ask(String title, String message, Answer... answers) {
        return ask(title, Controls.paragraph(message), answers);
    }

    public Sheet ask(String title, Node body, Answer... answers) {
        HBox buttons = Controls.styled(Controls.row(), "answers");
        VBox card = Controls.styled(new VBox(Controls.paragraph(title, "sheet-title"), body, buttons), "question");
        Sheet sheet = new Sheet(card);
        List<Button> made = Stream.of(answers)
                .map(answer -> Controls.button(answer.text, () -> {
                    sheet.close();
                    answer.effect.run();
                }))
                .toList();
        made.forEach(button -> buttons.getChildren().add(0, button));
        Button first = Controls.styled(made.get(0), Styles.ACCENT);
        card.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                (event.getTarget() instanceof Button focused ? focused : first).fire();
            }
        });
        return sheet.open(first);
    }

    /** Shows a card that stays until its owner closes it. */
    public Sheet hold(Region card, Node focus, Runnable onEscape) {
        Sheet sheet = new Sheet(card);
        sheet.onEscape = onEscape;
        return sheet.open(focus);
    }

    /** Shows a card that Esc or a click beside it closes. */
    public Sheet offer(Region card, Node focus) {
        Sheet sheet = new Sheet(card);
        sheet.scrim.setOnMousePressed(event -> {
            if (event.getTarget() == sheet.scrim) {
                sheet.close();
            }
        });
        return sheet.open(focus);
    }

    /** As {@link #offer}, hanging from the right end of a button and with nothing dimmed. */
    public void dropDown(Region card, Node anchor) {
        Controls.styled(offer(card, card).scrim, "clear");
        Bounds button = anchor.localToScene(anchor.getLayoutBounds());
        boolean onScreen = anchor.getScene() == getScene();
        StackPane.setAlignment(card, Pos.TOP_RIGHT);
        StackPane.setMargin(
                card,
                onScreen
                        ? new Insets(button.getMaxY() + 6, Math.max(6, getWidth() - button.getMaxX()), 0, 0)
                        : new Insets(76, 6, 0, 0));
    }

    private void focusTop() {
        Sheet top = open.peek();
        if (top != null && getScene() != null && !top.holds(getScene().getFocusOwner())) {
            top.focus.requestFocus();
        }
    }

    /** One dialog. */
    public final class Sheet {
        private final StackPane scrim;
        private final @Nullable Node focusBefore =
                getScene() == null ? null : getScene().getFocusOwner();
        private Node focus;
        private Runnable onEscape = this::close;

        private Sheet(Region card) {
            card.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
            card.setAccessibleRole(AccessibleRole.DIALOG);
            focus = card;
            scrim = Controls.styled(new StackPane(Controls.styled(card, "dialog-card")), "scrim");
            scrim.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
                if (event.getCode() == KeyCode.ESCAPE) {
                    event.consume();
                    onEscape.run();
                }
            });
        }

        public boolean isShowing() {
            return open.contains(this);
        }

        /** Keeps the sheet unseen at first, so that one which closes soon does not flash. */
        public void revealAfter(Duration delay) {
            scrim.setOpacity(0);
            PauseTransition pause = new PauseTransition(delay);
            pause.setOnFinished(event -> scrim.setOpacity(1));
            pause.play();
        }

        public void close() {
            if (open.remove(this)) {
                if (open.isEmpty() && focusBefore != null) {
                    focusBefore.requestFocus();
                }
                getChildren().remove(scrim);
                setVisible(isOpen());
                focusTop();
            }
        }

        private Sheet open(Node first) {
            focus = first;
            open.push(this);
            getChildren().add(scrim);
            setVisible(true);
            first.requestFocus();
            return this;
        }

        private boolean holds(@Nullable Node node) {
            return node != null && (node == scrim || holds(node.getParent()));
        }
    }
}
