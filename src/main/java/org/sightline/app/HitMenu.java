package org.sightline.app;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.sightline.app.ui.Action;
import org.sightline.app.ui.MenuEntry;
import org.sightline.app.ui.ObjectIcons;
import org.sightline.pick.Hit;
import org.sightline.scene.Combine;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.tool.Editor;
import org.sightline.tool.Hover;
import org.sightline.view.Viewport;

/** The right-click menu: everything under the cursor, nearest first, and then the usual actions. */
final class HitMenu {
    private final Editor editor;
    private Supplier<List<MenuEntry>> actions = List::of;

    HitMenu(Editor editor) {
        this.editor = editor;
    }

    void setActions(Supplier<List<MenuEntry>> usual) {
        actions = usual;
    }

    void attachTo(Viewport viewport) {
        viewport.controller().onContextMenu((pixel, hits) -> {
            // The actions are for what was clicked, so it is selected unless the selection is already there.
            Selection selection = editor.selection();
            if (selection.kind() == null
                    && !hits.isEmpty()
                    && hits.stream().noneMatch(hit -> selection.covers(hit.object()))) {
                select(hits.get(0).object());
            }
            show(viewport, viewport.localToScreen(pixel.x(), pixel.y()), hits);
        });
    }

    void show(Node owner, Point2D onScreen, List<Hit> hits) {
        ContextMenu menu = new ContextMenu();
        Map<MenuItem, SceneObject> listed = new LinkedHashMap<>();
        for (Hit hit : hits) {
            SceneObject object = hit.object();
            MenuItem item = MenuEntry.itemOf(new Action(object.name(), ObjectIcons.of(object), () -> select(object)));
            item.getStyleClass().add(editor.selection().covers(object) ? "hit-selected" : "hit");
            listed.put(item, object);
        }
        menu.getItems().addAll(listed.keySet());
        if (!hits.isEmpty()) {
            menu.getItems().add(new SeparatorMenuItem());
        }
        actions.get().forEach(entry -> menu.getItems().add(MenuEntry.itemOf(entry)));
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

    private void select(SceneObject object) {
        editor.document().select(editor.selection().withObjects(Combine.REPLACE, List.of(object)));
    }
}
