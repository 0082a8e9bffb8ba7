package org.sightline.app.panel;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.sightline.app.panel.inspector.Inspector;
import org.sightline.app.ui.CommandButtons;
import org.sightline.app.ui.Controls;
import org.sightline.command.Command;
import org.sightline.scene.Texture;
import org.sightline.workspace.Editor;

/** The inspector, the history and the spaces, one at a time. The others are out of the scene, and so do no work. */
public final class SidePanels extends BorderPane {
    private final CommandButtons buttons = new CommandButtons();
    private final List<Command> commands;

    /** {@code chooseTexture} asks the user for a texture and passes it on. */
    public SidePanels(Editor editor, Consumer<Consumer<Texture>> chooseTexture) {
        getStyleClass().add("panel");
        commands = List.of(
                tab("Inspector", scrolling(new Inspector(editor, chooseTexture)))
                        .on("F6"),
                tab("History", new HistoryPanel(editor.history())).on("F7"),
                tab("Spaces", scrolling(new SpacesPanel(editor)))
                        .on("F8")
                        .explained("The cursor in every coordinate space"));
        setTop(Controls.styled(
                new HBox(commands.stream()
                        .map(buttons::text)
                        .map(Controls::growing)
                        .toArray(Node[]::new)),
                "tabs"));
        commands.get(0).run();
    }

    /** One for each panel, which brings it to the front. */
    public List<Command> commands() {
        return commands;
    }

    private Command tab(String name, Node content) {
        return new Command(name, null, () -> {
                    setCenter(content);
                    buttons.refresh();
                })
                .checkedIf(() -> content.equals(getCenter()));
    }

    private static ScrollPane scrolling(Node content) {
        ScrollPane scroll = new ScrollPane(content);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return scroll;
    }
}
