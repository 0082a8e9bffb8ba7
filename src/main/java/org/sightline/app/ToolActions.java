package org.sightline.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.sightline.app.ui.Action;
import org.sightline.app.ui.ActionMenu;
import org.sightline.app.ui.MenuEntry;
import org.sightline.tool.Pivot;
import org.sightline.tool.SnapMode;
import org.sightline.tool.Tool;
import org.sightline.tool.ToolOptions;

/** The Tools menu: what a drag does, about which point, and what it snaps to. */
final class ToolActions {
    final List<Action> tools;
    final Action world;
    final Action local;
    final ActionMenu pivots;
    final Action snap;
    final List<Action> snapModes;
    final Action alignToSurface;
    final Action soft;

    ToolActions(ToolOptions options) {
        tools = List.of(
                Action.choice("Select", MaterialDesignC.CURSOR_DEFAULT_OUTLINE, options.tool, Tool.SELECT)
                        .on("Q")
                        .explained("Every drag is a marquee"),
                Action.choice("Move", MaterialDesignA.ARROW_ALL, options.tool, Tool.MOVE)
                        .on("W")
                        .explained("Drag the selection, an arrow or a square"),
                Action.choice("Rotate", MaterialDesignR.ROTATE_3D_VARIANT, options.tool, Tool.ROTATE)
                        .on("E")
                        .explained("Drag a ring, or inside the rings"),
                Action.choice("Scale", MaterialDesignA.ARROW_EXPAND, options.tool, Tool.SCALE)
                        .on("R")
                        .explained("Drag a handle; the middle one keeps the proportions"),
                Action.choice("Measure", MaterialDesignR.RULER, options.tool, Tool.MEASURE)
                        .on("M")
                        .explained("Drag from one point to another"));
        world = Action.choice("World", MaterialDesignE.EARTH, options.localAxes, false)
                .explained("the gizmo follows the world’s axes");
        local = Action.choice("Local", MaterialDesignA.AXIS_ARROW, options.localAxes, true)
                .explained("it follows the active object’s own");
        pivots = ActionMenu.of(
                "Pivot",
                MaterialDesignC.CROSSHAIRS,
                Action.choice(
                        "Selection’s centre",
                        MaterialDesignI.IMAGE_FILTER_CENTER_FOCUS,
                        options.pivot,
                        Pivot.SELECTION_CENTER),
                Action.choice(
                        "Active object’s origin", MaterialDesignC.CROSSHAIRS_GPS, options.pivot, Pivot.ACTIVE_ORIGIN),
                Action.choice(
                        "Each object’s own origin",
                        MaterialDesignS.SCATTER_PLOT_OUTLINE,
                        options.pivot,
                        Pivot.OWN_ORIGINS));
        snap = Action.toggle("Snap", MaterialDesignM.MAGNET, options.snapping)
                .on("Shift+S")
                .explained("Ctrl flips this during a drag");
        snapModes = Stream.of(SnapMode.values())
                .map(mode -> new Action(
                                mode.name().charAt(0) + mode.name().substring(1).toLowerCase(Locale.ROOT), null, () -> {
                                    options.snapMode.set(mode);
                                    options.snapping.set(true);
                                })
                        .checkedIf(() -> options.snapMode.get() == mode))
                .toList();
        alignToSurface = Action.toggle("Align to the surface", null, options.alignToSurface);
        soft = Action.toggle("Soft selection", MaterialDesignB.BLUR_RADIAL, options.softSelection)
                .on("O")
                .explained("Vertices within the radius follow a drag, less with distance");
    }

    ActionMenu menu(Action showSteps) {
        List<MenuEntry> entries = new ArrayList<>(tools);
        entries.addAll(List.of(
                MenuEntry.DIVIDER,
                ActionMenu.of("Axes", null, world, local),
                new ActionMenu("Pivot", null, pivots.entries()),
                MenuEntry.DIVIDER));
        entries.addAll(
                List.of(snap, new ActionMenu("Snap to", null, () -> snapModes), alignToSurface, soft, showSteps));
        return new ActionMenu("Tools", null, () -> entries);
    }
}
