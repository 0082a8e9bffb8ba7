package org.sightline.app.window;

import java.util.List;
import org.sightline.app.file.Settings;
import org.sightline.app.ui.Splitter;
import org.sightline.event.Watched;
import org.sightline.view.scene.DrawStyle;
import org.sightline.workspace.Pivot;
import org.sightline.workspace.SnapMode;
import org.sightline.workspace.ToolOptions;

/** Says which options outlive the window, and under which keys. */
public final class SettingKeys {
    static final double LEAST_STEP = 1e-6;
    static final double MOST_STEP = 1e6;

    private SettingKeys() {}

    /** The tool is left out: the editor always starts with Move. */
    public static void tools(Settings settings, ToolOptions options) {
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
        settings.keepFlag("view.trackpad", options.trackpad);
        settings.keepFlag("view.rearSides", options.rearSides);
        settings.keepFlag("size.keepProportions", options.keepProportions);
        settings.keepNumber("snap.grid", options.gridStep, LEAST_STEP, MOST_STEP);
        // Settings that have a step and no word on fixing it are from when every step was fixed.
        options.gridFixed.set(
                settings.number("snap.grid", LEAST_STEP, MOST_STEP).isPresent());
        settings.put(
                "snap.gridFixed",
                settings.keepFlag("snap.gridFixed", options.gridFixed).get());
        settings.keepNumber("snap.degrees", options.degreeStep, LEAST_STEP, MOST_STEP);
        settings.keepNumber("snap.scale", options.scaleStep, LEAST_STEP, MOST_STEP);
        settings.keepNumber("soft.radius", options.softRadius, LEAST_STEP, MOST_STEP);
    }

    public static void views(Settings settings, ViewOptions options) {
        settings.keepChoice("view.drawStyle", options.drawStyle, List.of(DrawStyle.values()));
        settings.keepFlag("view.grid", options.grid);
        settings.keepFlag("view.quad", options.quad);
        settings.keepFlag("window.dark", options.dark);
    }

    public static Watched<Double> panelWidth(Settings settings, String panel, double initial) {
        return settings.keepNumber(
                "window." + panel + "Width", new Watched<>(initial), Splitter.NARROWEST, Splitter.WIDEST);
    }
}
