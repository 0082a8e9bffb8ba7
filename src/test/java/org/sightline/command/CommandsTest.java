package org.sightline.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sightline.testing.Meshes;
import org.sightline.tool.ToolKind;
import org.sightline.tool.Toolbox;
import org.sightline.view.input.KeyBindings;
import org.sightline.workspace.Editor;

class CommandsTest {
    private final Toolbox toolbox = new Toolbox(new Editor());
    private final Commands commands = new Commands(toolbox, toolbox.newController()::rig);

    @Test
    void everyToolHasACommandThatChoosesIt() {
        List<ToolKind> chosen = new ArrayList<>();
        toolbox.editor().objects().add("Add", List.of(Meshes.cubeAt("cube", 0, 0, 0)));
        for (ToolKind kind : ToolKind.values()) {
            Command command = commands.get(kind.isForOneClick() ? kind.label : "tool." + kind.label);
            command.run();
            assertTrue(kind.isForOneClick() || command.isChecked());
            chosen.add(toolbox.chosen.get());
        }
        assertEquals(List.of(ToolKind.values()), chosen);
    }

    /** A key added here is taken from programs that use it themselves; one removed breaks their users' habits. */
    @Test
    void theEmbeddedViewHasThePublishedKeys() {
        assertEquals(
                Set.of("Q W E R 1 2 3 4 L F Home Esc Shortcut+A Shortcut+Z Shortcut+Shift+Z Shortcut+Y".split(" ")),
                commands.all()
                        .filter(Command::worksEmbedded)
                        .flatMap(command -> command.keys().stream())
                        .collect(Collectors.toSet()));
    }

    @Test
    void twoCommandsCannotShareAKey() {
        Stream<Command> clashing =
                Stream.concat(commands.all(), Stream.of(new Command("Zap", null, () -> {}).on("Shortcut+Z")));
        assertEquals(
                "Shortcut+Z is the key of both Undo and Zap",
                assertThrows(IllegalArgumentException.class, () -> new KeyBindings(clashing))
                        .getMessage());
    }
}
