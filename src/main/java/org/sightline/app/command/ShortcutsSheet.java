package org.sightline.app.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.sightline.app.ui.CommandItems;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.Sheets;
import org.sightline.command.CommandMenu;
import org.sightline.view.toolkit.Fx;

/** Lists what the mouse does, and every command that has a key. */
final class ShortcutsSheet {
    private static final String CTRL = Fx.isMac() ? "⌘" : "Ctrl";

    private record Line(String does, String input) {}

    private static final List<Line> MOUSE = List.of(
            new Line("Select", "Click"),
            new Line("Select its group", "Double click"),
            new Line("Select what is behind", "Click again"),
            new Line("Add to the selection", "Shift+Click"),
            new Line("Toggle", CTRL + "+Click"),
            new Line("Marquee, or move", "Drag"),
            new Line("Marquee adds", "Shift+Drag"),
            new Line("Marquee subtracts", CTRL + "+Drag"),
            new Line("List what is behind", "Right click"),
            new Line("Orbit", "Alt+Drag, middle drag"),
            new Line("Pan", "Space+Drag"),
            new Line("Pan while orbiting", "Shift"),
            new Line("Zoom", "Wheel or pinch"),
            new Line("Look and walk", "Right button + WASDQE"));

    private static final List<Line> DRAGGING = List.of(
            new Line("Keep to an axis", "X, Y, Z"),
            new Line("Exact amount", "Digits, Enter"),
            new Line("Flip snapping", CTRL),
            new Line("Cancel", "Esc"));

    private ShortcutsSheet() {}

    static void show(List<CommandMenu> menus, Sheets sheets) {
        Map<String, List<Line>> sections = new LinkedHashMap<>();
        sections.put("Mouse", MOUSE);
        sections.put("During a drag", DRAGGING);
        for (CommandMenu menu : menus) {
            sections.put(
                    menu.label(),
                    menu.commands().stream()
                            .filter(entry -> !entry.command().keys().isEmpty())
                            .map(entry -> new Line(entry.command().label(), CommandItems.keyText(entry.command())))
                            .toList());
        }
        sections.values().removeIf(List::isEmpty);
        ScrollPane scroll =
                new ScrollPane(columnsOf(sections, Math.max(2, Math.min(4, (int) ((sheets.getWidth() - 50) / 300)))));
        scroll.setFitToWidth(true);
        scroll.setFocusTraversable(true);
        scroll.setAccessibleText("Mouse and keys");
        scroll.setMaxHeight(sheets.getHeight() - 110);
        HBox heading = Controls.row(Controls.growing(Controls.label("Mouse and keys", "sheet-title")));
        Sheets.Sheet sheet = sheets.offer(Controls.styled(new VBox(heading, scroll), "shortcuts"), scroll);
        heading.getChildren().add(Controls.iconButton("Close", MaterialDesignC.CLOSE, sheet::close));
    }

    /** Sections keep their order, and a column ends once it holds about its share of the lines. */
    private static HBox columnsOf(Map<String, List<Line>> sections, int count) {
        List<VBox> columns = Stream.generate(() -> Controls.styled(new VBox(), "column"))
                .limit(count)
                .toList();
        int total =
                sections.values().stream().mapToInt(lines -> lines.size() + 1).sum();
        int indexed = 0;
        for (Map.Entry<String, List<Line>> section : sections.entrySet()) {
            List<Line> lines = section.getValue();
            List<Node> column =
                    columns.get((indexed + lines.size() / 2) * count / total).getChildren();
            column.add(Controls.label(section.getKey(), "heading"));
            lines.forEach(line -> column.add(
                    Controls.row(Controls.growing(Controls.label(line.does)), Controls.label(line.input, "key"))));
            indexed += lines.size() + 1;
        }
        return Controls.styled(new HBox(columns.toArray(Node[]::new)), "columns");
    }
}
