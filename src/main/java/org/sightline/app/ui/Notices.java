package org.sightline.app.ui;

import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;

/** Short messages at the foot of the view, which go away by themselves. */
public final class Notices extends VBox {
    private static final int MOST = 4;

    public Notices() {
        getStyleClass().add("notices");
        setPickOnBounds(false);
        setFillWidth(false);
    }

    /** A message that the mouse goes through. */
    public void tell(String message) {
        add(message, "info", MaterialDesignI.INFORMATION_OUTLINE, 2.5 + message.length() / 25.0)
                .setMouseTransparent(true);
    }

    /** A message that stays longer, and can be closed. */
    public void warn(String message) {
        addClosable(message);
    }

    /** As {@link #warn}, with a button that mends what it tells of. */
    public void offer(String message, String action, Runnable effect) {
        HBox notice = addClosable(message);
        Button button = Controls.button(action, () -> {
            getChildren().remove(notice);
            effect.run();
        });
        // Beside the text it would leave a narrow view no room for that.
        Node text = notice.getChildren().remove(1);
        notice.getChildren().add(1, new VBox(6, text, button));
    }

    private HBox addClosable(String message) {
        HBox notice = add(message, "warning", MaterialDesignA.ALERT_OUTLINE, 20);
        notice.getChildren()
                .add(Controls.iconButton(
                        "Close the notice",
                        MaterialDesignC.CLOSE,
                        () -> getChildren().remove(notice)));
        return notice;
    }

    public void clear() {
        getChildren().clear();
    }

    private HBox add(String message, String style, Ikon icon, double seconds) {
        getChildren().removeIf(other -> message.equals(other.getAccessibleText()));
        if (getChildren().size() == MOST) {
            getChildren().remove(0);
        }
        HBox notice = Controls.styled(Controls.row(new FontIcon(icon), Controls.paragraph(message)), "notice", style);
        notice.setAccessibleText(message);
        getChildren().add(notice);
        PauseTransition life = new PauseTransition(Duration.seconds(seconds));
        life.setOnFinished(event -> getChildren().remove(notice));
        life.play();
        return notice;
    }
}
