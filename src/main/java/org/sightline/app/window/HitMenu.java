package org.sightline.app.window;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.sightline.app.ui.CommandItems;
import org.sightline.app.ui.ObjectIcons;
import org.sightline.command.Command;
import org.sightline.command.Commands;
import org.sightline.command.MenuEntry;
import org.sightline.pick.ray.Hit;
import org.sightline.scene.Combine;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.view.Viewport;
import org.sightline.workspace.Editor;
import org.sightline.workspace.Hover;

/** The right-click menu: everything under the cursor, nearest first, and then the usual commands. */
public final class HitMenu {
    private final Editor editor;
    private final Commands commands;

    public HitMenu(Editor editor, Commands commands) {
        this.editor = editor;
        this.commands = commands;
    }

    public void attachTo(Viewport viewport) {
        viewport.controller().onContextMenu((pixel, hits) -> {
            // The commands are for what was clicked, so it is selected unless the selection is already there.
            Selection selection = editor.selection();
            if (selection.kind() == null
                    && !hits.isEmpty()
                    && hits.stream().noneMatch(hit -> selection.covers(hit.object()))) {
                select(hits.get(0).object());
            }
            editor.jobs().whenFree(() -> show(viewport, viewport.localToScreen(pixel.x(), pixel.y()), hits));
        });
    }

    public void show(Node owner, Point2D onScreen, List<Hit> hits) {
        ContextMenu menu = new ContextMenu();
        Map<MenuItem, SceneObject> listed = new LinkedHashMap<>();
        for (Hit hit : hits) {
            SceneObject object = hit.object();
            MenuItem item = CommandItems.of(
                    new Command(object.name(), ObjectIcons.of(object).getDescription(), () -> select(object)));
            item.getStyleClass().add(editor.selection().covers(object) ? "hit-selected" : "hit");
            listed.put(item, object);
        }
        menu.getItems().addAll(listed.keySet());
        if (!hits.isEmpty()) {
            menu.getItems().add(new SeparatorMenuItem());
        }
        usual().forEach(entry -> menu.getItems().add(CommandItems.of(entry)));
        // The focus follows both the mouse and the arrow keys.
        menu.getScene()
                .focusOwnerProperty()
                .subscribe((before, now) -> editor.hover.set(listed.entrySet().stream()
                        .filter(entry ->
                                now != null && now.equals(entry.getKey().getStyleableNode()))
                        .map(entry -> new Hover(entry.getValue(), null))
                        .findFirst()));
        menu.setOnHidden(event -> {
            listed.clear();
            editor.hover.set(Optional.empty());
        });
        // Owned by the window, it closes at a click anywhere, also on the node that it came from.
        menu.show(owner.getScene().getWindow(), onScreen.getX(), onScreen.getY());
    }

    /** What suits the selection as it is. */
    private List<? extends MenuEntry> usual() {
        Selection selection = editor.selection();
        if (selection.isEmpty()) {
            return List.of(commands.menu("Add"), commands.get("Paste"), commands.get("Frame everything"));
        }
        if (selection.kind() != null) {
            return Stream.concat(commands.group("parts").stream(), Stream.of(commands.get("Frame the selection")))
                    .toList();
        }
        return Stream.of(
                        "Frame the selection,Isolate,Select the group,Drop to surface,,Cut,Copy,Paste,Duplicate,Rename,Delete,,Group,Hide,Lock"
                                .split(","))
                .map(id -> id.isEmpty() ? MenuEntry.DIVIDER : commands.get(id))
                .toList();
    }

    private void select(SceneObject object) {
        editor.jobs()
                .run(
                        "Select",
                        () -> editor.document()
                                .select(editor.selection().withObjects(Combine.REPLACE, List.of(object))));
    }
}
