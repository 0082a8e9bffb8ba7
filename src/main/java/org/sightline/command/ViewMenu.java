package org.sightline.command;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sightline.workspace.CameraRig;
import org.sightline.workspace.ToolOptions;

/** What moves the camera. */
final class ViewMenu {
    private ViewMenu() {}

    static void fill(CommandMenu menu, ToolOptions options, Supplier<CameraRig> rigs) {
        Function<Consumer<CameraRig>, Runnable> onRig = move -> () -> move.accept(rigs.get());
        menu.add("Frame the selection", "mdi2i-image-filter-center-focus-weak", onRig.apply(CameraRig::frameSelection))
                .on("F")
                .evenEmbedded();
        menu.add("Frame everything", "mdi2h-home-outline", onRig.apply(CameraRig::frameAll))
                .on("Home")
                .evenEmbedded();
        CommandMenu sides = menu.submenu("Look from", null);
        for (StandardView view : StandardView.values()) {
            sides.add(view.label, null, onRig.apply(rig -> rig.viewFrom(view.direction)))
                    .on(view.key);
        }
        menu.add("Orthographic", null, onRig.apply(CameraRig::toggleProjection))
                .on("Numpad 5")
                .checkedIf(() -> !rigs.get().pose().isPerspective());
        CommandMenu orbit = menu.submenu("Orbit as a", null);
        orbit.add(Command.choice("Turntable", null, options.trackball, false));
        orbit.add(Command.choice("Trackball", null, options.trackball, true));
    }
}
