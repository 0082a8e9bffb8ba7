package org.sightline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.testing.TestBricks.use;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.sightline.app.file.Settings;
import org.sightline.brick.StudGrid;
import org.sightline.io.ldraw.LibrarySearch;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.testing.TestBricks;

class BricksUiTest extends WindowTest {
    @AfterEach
    void forgetLibrary() {
        LibrarySearch.use(null);
    }

    @Test
    void aModelIsOpenedWithAChosenLibraryAndBuiltOn() throws Exception {
        assertFalse(ask(() ->
                visibleNodes().anyMatch(node -> node instanceof Labeled tab && "Bricks".equals(tab.getText()))));
        Path library = TestBricks.library(folder.resolve("library"));
        LibrarySearch.use(folder.resolve("nowhere"));
        choose("File", "New brick model");
        Node chooser = named("Choose the parts library…");
        answers.add(library.resolve("LDConfig.ldr"));
        click(chooser);
        awaitFiles();
        assertEquals(
                Optional.of(library.toRealPath()), new Settings(folder.resolve("config")).path(LibrarySearch.SETTING));

        answers.add(Files.writeString(
                folder.resolve("a.ldr"), use(1, "0 -8 0", "3036.dat") + "0 STEP\n" + use(1, "0 -8 200", "3001.dat")));
        choose("File", "Open…");
        awaitText("Step 2 of 2");
        click(named("Previous step"));
        assertTrue(ask(object("Brick 2 x 4")::isHidden));

        click(named("Search the parts"));
        type("1x2");
        Node row = named("Brick 1 x 2");
        await(
                "a thumbnail",
                () -> visibleNodes().anyMatch(node -> node instanceof ImageView picture && picture.getImage() != null));
        Vec2 stud = pixelOf(view(), new Vec3(14, 12, -10).times(StudGrid.UNIT));
        Point2D to = ask(() -> row.screenToLocal(view().localToScreen(stud.x(), stud.y())));
        drag(row, middleOf(row), middleOf(row).plus(new Vec2(-30, 0)), new Vec2(to.getX(), to.getY()));
        assertEquals(
                List.of(20L, -32L, 10L),
                ask(() -> TestBricks.placeOf(editor.selection().topmost().get(0))));

        push(KeyCode.T);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.B);
        type("black");
        push(KeyCode.ENTER);
        assertEquals(List.of("Add Brick 1 x 2", "Turn right by 90°", "Recolour"), steps());

        choose("Object", "Bricks", "Parts list…");
        answers.add(folder.resolve("list"));
        click(named("Export as CSV…"));
        awaitFiles();
        assertTrue(Files.readString(folder.resolve("list.csv")).contains("\"3004.dat\",\"Brick 1 x 2\",0,\"Black\",1"));
    }
}
