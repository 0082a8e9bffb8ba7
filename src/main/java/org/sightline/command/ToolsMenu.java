package org.sightline.command;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.sightline.tool.ToolKind;
import org.sightline.tool.Toolbox;
import org.sightline.workspace.Pivot;
import org.sightline.workspace.SnapMode;
import org.sightline.workspace.ToolOptions;

/** What a drag does, about which point, and what it snaps to. */
final class ToolsMenu {
    /** The tools that the library's view offers. */
    private static final Set<ToolKind> EMBEDDED = EnumSet.range(ToolKind.SELECT, ToolKind.SCALE);

    private ToolsMenu() {}

    static void fill(CommandMenu menu, Toolbox toolbox) {
        ToolOptions options = toolbox.editor().options();
        for (ToolKind kind :
                Stream.of(ToolKind.values()).filter(one -> !one.isForOneClick()).toList()) {
            Command tool = menu.add(Command.choice(kind.label, kind.icon, toolbox.chosen, kind));
            tool.inGroup("tool").on(kind.key).explained(kind.help);
            if (EMBEDDED.contains(kind)) {
                tool.evenEmbedded();
            }
        }
        menu.divider();
        CommandMenu axes = menu.submenu("Axes", null);
        axes.add(Command.choice("World", "mdi2e-earth", options.localAxes, false))
                .explained("the gizmo follows the world’s axes");
        axes.add(Command.choice("Local", "mdi2a-axis-arrow", options.localAxes, true))
                .explained("it follows the active object’s own");
        CommandMenu pivots = menu.submenu("Pivot", null);
        pivots.add(pivot(options, "Selection’s centre", "mdi2i-image-filter-center-focus", Pivot.SELECTION_CENTER));
        pivots.add(pivot(options, "Active object’s origin", "mdi2c-crosshairs-gps", Pivot.ACTIVE_ORIGIN));
        pivots.add(pivot(options, "Each object’s own origin", "mdi2s-scatter-plot-outline", Pivot.OWN_ORIGINS));
        menu.divider();
        menu.add(Command.toggle("Snap", "mdi2m-magnet", options.snapping))
                .on("Shift+S")
                .explained("Ctrl flips this during a drag");
        CommandMenu targets = menu.submenu("Snap to", null);
        Stream.of(SnapMode.values()).forEach(mode -> targets.add(snapTo(options, mode)));
        menu.add(Command.toggle("Fix the grid step", null, options.gridFixed))
                .explained("Otherwise the step is that of the grid as it is drawn");
        menu.add(Command.toggle("Align to the surface", null, options.alignToSurface));
        menu.add(Command.toggle("Soft selection", "mdi2b-blur-radial", options.softSelection))
                .on("O")
                .explained("Vertices within the radius follow a drag, less with distance");
    }

    private static Command pivot(ToolOptions options, String label, String icon, Pivot pivot) {
        return Command.choice(label, icon, options.pivot, pivot).inGroup("pivot");
    }

    private static Command snapTo(ToolOptions options, SnapMode mode) {
        String label = mode.name().charAt(0) + mode.name().substring(1).toLowerCase(Locale.ROOT);
        Runnable choose = () -> {
            options.snapMode.set(mode);
            options.snapping.set(true);
        };
        return new Command(label, null, choose).inGroup("snapTo").checkedIf(() -> options.snapMode.get() == mode);
    }
}
