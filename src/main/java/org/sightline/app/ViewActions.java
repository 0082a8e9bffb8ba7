package org.sightline.app;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import org.kordamp.ikonli.materialdesign2.MaterialDesignW;
import org.sightline.app.ui.Action;
import org.sightline.app.ui.ActionMenu;
import org.sightline.app.ui.MenuEntry;
import org.sightline.tool.CameraRig;
import org.sightline.tool.ToolOptions;
import org.sightline.view.DrawStyle;

/** The View menu. Its camera commands act on the viewport last under the mouse. */
final class ViewActions {
    final Action frameSelection;
    final Action frameAll;
    final List<Action> styles;
    final Action grid;
    final Action quad;
    final Action dark;

    private final ViewArea views;

    ViewActions(ViewArea views, ViewOptions options) {
        this.views = views;
        frameSelection = onCamera(
                        "Frame the selection",
                        MaterialDesignI.IMAGE_FILTER_CENTER_FOCUS_WEAK,
                        CameraRig::frameSelection)
                .on("F");
        frameAll = onCamera("Frame everything", MaterialDesignH.HOME_OUTLINE, CameraRig::frameAll)
                .on("Home");
        styles = List.of(
                Action.choice("Shaded", MaterialDesignC.CIRCLE, options.drawStyle, DrawStyle.SHADED)
                        .on("5"),
                Action.choice("Shaded with edges", MaterialDesignC.CUBE, options.drawStyle, DrawStyle.SHADED_WITH_EDGES)
                        .on("6"),
                Action.choice("Wireframe", MaterialDesignW.WEB, options.drawStyle, DrawStyle.WIREFRAME)
                        .on("7"));
        grid = Action.toggle("Grid", MaterialDesignG.GRID, options.grid).on("G");
        quad = Action.toggle("Four views", MaterialDesignV.VIEW_GRID_OUTLINE, options.quad)
                .on("Shortcut+4");
        dark = Action.toggle("Dark theme", MaterialDesignT.THEME_LIGHT_DARK, options.dark)
                .explained("Off is the light theme");
    }

    ActionMenu menu(ToolOptions tools, List<Action> panels) {
        List<MenuEntry> entries = new ArrayList<>(List.of(
                frameSelection,
                frameAll,
                new ActionMenu(
                        "Look from",
                        null,
                        () -> Stream.of(ViewPane.Side.values())
                                .map(side -> onCamera(side.label, null, rig -> rig.viewFrom(side.direction))
                                        .on(side.key))
                                .toList()),
                onCamera("Orthographic", null, CameraRig::toggleProjection)
                        .on("Numpad 5")
                        .checkedIf(() -> !views.current().rig().camera().isPerspective()),
                ActionMenu.of(
                        "Orbit as a",
                        null,
                        Action.choice("Turntable", null, tools.trackball, false),
                        Action.choice("Trackball", null, tools.trackball, true)),
                MenuEntry.DIVIDER));
        entries.addAll(styles);
        entries.addAll(List.of(MenuEntry.DIVIDER, grid, quad, dark, MenuEntry.DIVIDER));
        entries.addAll(panels);
        return new ActionMenu("View", null, () -> entries);
    }

    private Action onCamera(String name, @Nullable Ikon icon, Consumer<CameraRig> command) {
        return new Action(name, icon, () -> command.accept(views.current().rig()));
    }
}
