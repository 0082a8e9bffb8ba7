package org.sightline.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.junit.jupiter.api.Test;
import org.sightline.command.CommandMenu;
import org.sightline.testing.FxTest;

class MainMenuBarUiTest extends FxTest {
    @Test
    void theSystemsMenusShowKeysWithoutAnsweringThemAndAreBlockedByASheet() {
        CommandMenu file = new CommandMenu("File", null);
        file.add("Help", null, () -> {}).on("F1");
        file.submenu("More", "mdi2e-export").add("Picture", null, () -> {}).on("F12");
        BooleanProperty blocked = new SimpleBooleanProperty();
        run(() -> {
            MainMenuBar bar = new MainMenuBar(List.of(file), blocked, () -> false, true);
            assertTrue(bar.isUseSystemMenuBar());
            Menu menu = bar.getMenus().get(0);
            menu.show();
            List<MenuItem> items = List.of(
                    menu.getItems().get(0),
                    ((Menu) menu.getItems().get(1)).getItems().get(0));
            assertEquals(
                    List.of("Help  (F1)", "Picture  (F12)"),
                    items.stream().map(MenuItem::getText).toList());
            items.forEach(item -> assertNull(item.getAccelerator()));
            blocked.set(true);
            assertTrue(menu.isDisable());
        });
    }
}
