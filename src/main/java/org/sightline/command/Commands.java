package org.sightline.command;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sightline.tool.Toolbox;
import org.sightline.workspace.CameraRig;
import org.sightline.workspace.Editor;

/** The list of commands, which is the menus themselves: keys, buttons, the palette and the F1 sheet all come from it. */
public final class Commands {
    private final List<CommandMenu> menus = Stream.of(
                    "File", "Edit", "Select", "Add", "Object", "Mesh", "Solid", "Tools", "View", "Help")
            .map(label -> new CommandMenu(label, label.equals("Add") ? "mdi2p-plus" : null))
            .toList();

    /** Has the commands that need no window, which may add its own. View commands act on the camera {@code rig} gives. */
    public Commands(Toolbox toolbox, Supplier<CameraRig> rig) {
        Editor editor = toolbox.editor();
        EditMenu.fill(menu("Edit"), editor);
        SelectMenu.fill(menu("Select"), toolbox);
        ObjectMenu.fill(menu("Object"), toolbox, rig);
        MeshMenu.fill(menu("Mesh"), editor);
        SolidMenu.fill(menu("Solid"), toolbox, rig);
        ToolsMenu.fill(menu("Tools"), toolbox);
        ViewMenu.fill(menu("View"), editor, rig);
        all().forEach(command -> command.asJob(editor.jobs()));
    }

    public List<CommandMenu> menus() {
        return menus;
    }

    public CommandMenu menu(String label) {
        return theOne(menus.stream().filter(menu -> menu.label().equals(label)), label);
    }

    public List<CommandMenu.Listed> listed() {
        return menus.stream().flatMap(menu -> menu.commands().stream()).toList();
    }

    public Stream<Command> all() {
        return listed().stream().map(CommandMenu.Listed::command);
    }

    public Command get(String id) {
        return theOne(all().filter(command -> command.id().equals(id)), id);
    }

    /** The commands whose ids are a group's name, a dot and more, in the menus' order. */
    public List<Command> group(String name) {
        return all().filter(command -> command.id().startsWith(name + ".")).toList();
    }

    private static <T> T theOne(Stream<T> matches, String name) {
        List<T> found = matches.toList();
        if (found.size() != 1) {
            throw new IllegalArgumentException(found.size() + " menus or commands are called " + name);
        }
        return found.get(0);
    }
}
