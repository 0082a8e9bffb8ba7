package org.sightline.app.panel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.sightline.app.panel.check.CheckPanel;
import org.sightline.app.panel.inspector.Inspector;
import org.sightline.app.ui.CommandButtons;
import org.sightline.app.ui.Controls;
import org.sightline.command.Command;
import org.sightline.scene.Texture;
import org.sightline.workspace.Editor;

/** The panels on the right, one at a time. Each is built when first shown, and does no work while another is. */
public final class SidePanels extends BorderPane {
    private final CommandButtons buttons = new CommandButtons();
    private final Map<String, Supplier<Node>> builders = new HashMap<>();
    private final Map<String, Node> contents = new HashMap<>();
    private final Map<String, Node> occasional = new HashMap<>();
    private final List<Command> commands;

    /** {@code chooseTexture} asks the user for a texture and passes it on. */
    public SidePanels(Editor editor, Consumer<Consumer<Texture>> chooseTexture) {
        getStyleClass().add("panel");
        commands = List.of(
                tab("Inspector", () -> scrolling(new Inspector(editor, chooseTexture)))
                        .on("F6"),
                tab("Check", () -> scrolling(new CheckPanel(editor)))
                        .on("F9")
                        .explained("Whether the selection is a solid, and what is wrong with it"),
                tab("History", () -> new HistoryPanel(editor)).on("F7"),
                tab("Spaces", () -> scrolling(new SpacesPanel(editor)))
                        .on("F8")
                        .explained("The cursor in every coordinate space"));
        setTop(Controls.styled(
                new HBox(commands.stream()
                        .map(command -> new Command(command.label(), null, () -> show(command.label()))
                                .checkedIf(command::isChecked)
                                .explained(command.help())
                                .on(command.keys().get(0)))
                        .map(buttons::text)
                        .map(Controls::growing)
                        .toArray(Node[]::new)),
                "tabs"));
        show("Inspector");
    }

    /** One for each panel, which brings it to the front and gives it the keyboard. A click on a tab leaves the keyboard where it is. */
    public List<Command> commands() {
        return commands;
    }

    /** Brings a tab that only some scenes have to the front or, given nothing, takes it away. */
    public void setOccasionalTab(String name, Optional<Node> content) {
        Node before = contents.get(name);
        content.ifPresent(node -> contents.put(name, node));
        Node button = occasional.computeIfAbsent(name, unused -> {
            Node made = Controls.growing(
                    buttons.text(new Command(name, null, () -> show(name)).checkedIf(() -> isShowing(name))));
            ((HBox) getTop()).getChildren().add(0, made);
            return made;
        });
        Controls.setShown(button, content.isPresent());
        if (content.isPresent() || Objects.equals(before, getCenter())) {
            show(content.isPresent() ? name : "Inspector");
        }
    }

    private Command tab(String name, Supplier<Node> builder) {
        builders.put(name, builder);
        return new Command(name, null, () -> {
                    show(name);
                    Node content = getCenter();
                    content.applyCss();
                    firstControlIn(content).orElse(content).requestFocus();
                })
                .checkedIf(() -> isShowing(name))
                .evenInFields();
    }

    private boolean isShowing(String name) {
        return getCenter() != null && getCenter().equals(contents.get(name));
    }

    private void show(String name) {
        setCenter(contents.computeIfAbsent(
                name, unused -> Objects.requireNonNull(builders.get(name)).get()));
        buttons.refresh();
    }

    private static Optional<Node> firstControlIn(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return Optional.empty();
        }
        if (node.isFocusTraversable() && !(node instanceof ScrollPane)) {
            return Optional.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .flatMap(child -> firstControlIn(child).stream())
                        .findFirst()
                : Optional.empty();
    }

    private static ScrollPane scrolling(Node content) {
        ScrollPane scroll = new ScrollPane(content);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return scroll;
    }
}
