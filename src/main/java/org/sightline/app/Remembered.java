package org.sightline.app;

import java.util.List;
import java.util.Map;
import org.sightline.app.file.Settings;
import org.sightline.app.ui.Splitter;
import org.sightline.tool.Pivot;
import org.sightline.tool.SnapMode;
import org.sightline.tool.ToolOptions;
import org.sightline.tool.Watched;
import org.sightline.view.DrawStyle;

/** Says which options outlive the window, and under which keys. */
final class Remembered {
    static final double LEAST_STEP = 1e-6;
    static final double MOST_STEP = 1e6;

    private Remembered() {}

    /** The tool is left out: the editor always starts with Move. */
    static void tools(Settings settings, ToolOptions options) {
        settings.keepFlag("select.lasso", options.lasso);
        settings.keepFlag("select.contained", options.contained);
        settings.keepFlag("select.visibleOnly", options.visibleOnly);
        settings.keepChoice("transform.pivot", options.pivot, List.of(Pivot.values()));
        settings.keepFlag("transform.localAxes", options.localAxes);
        settings.keepFlag("snap.on", options.snapping);
        settings.keepChoice("snap.mode", options.snapMode, List.of(SnapMode.values()));
        settings.keepFlag("snap.alignToSurface", options.alignToSurface);
        settings.keepFlag("soft.on", options.softSelection);
        settings.keepFlag("view.trackball", options.trackball);
        Map.of(
                        "snap.grid",
                        options.gridStep,
                        "snap.degrees",
                        options.degreeStep,
                        "snap.scale",
                        options.scaleStep,
                        "soft.radius",
                        options.softRadius)
                .forEach((key, option) -> settings.keepNumber(key, option, LEAST_STEP, MOST_STEP));
    }

    static void views(Settings settings, ViewOptions options) {
        settings.keepChoice("view.drawStyle", options.drawStyle, List.of(DrawStyle.values()));
        settings.keepFlag("view.grid", options.grid);
        settings.keepFlag("view.quad", options.quad);
        settings.keepFlag("window.dark", options.dark);
    }

    static Watched<Double> panelWidth(Settings settings, String panel, double initial) {
        return settings.keepNumber(
                "window." + panel + "Width", new Watched<>(initial), Splitter.NARROWEST, Splitter.WIDEST);
    }
}
