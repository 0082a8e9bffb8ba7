package org.sightline.command;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.scene.Document;
import org.sightline.scene.SceneObject;
import org.sightline.tool.marker.SceneCameras;
import org.sightline.tool.section.Sections;
import org.sightline.workspace.CameraRig;
import org.sightline.workspace.Editor;
import org.sightline.workspace.ToolOptions;

/** What moves the camera, and what the view leaves out. */
final class ViewMenu {
    private ViewMenu() {}

    static void fill(CommandMenu menu, Editor editor, Supplier<CameraRig> rigs) {
        ToolOptions options = editor.options();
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
                    .inGroup("lookFrom")
                    .on(view.key, view.numpadKey);
        }
        menu.add("Look through the camera", "mdi2v-video-outline", onRig.apply(rig -> lookThrough(editor, rig)))
                .when(() -> SceneCameras.isCamera(editor.selection().active()))
                .explained("Of a selected camera that came with a file");
        menu.add("Orthographic", null, onRig.apply(CameraRig::toggleProjection))
                .on("P", "Numpad 5")
                .checkedIf(() -> !rigs.get().pose().isPerspective());
        CommandMenu orbit = menu.submenu("Orbit as a", null);
        orbit.add(Command.choice("Turntable", null, options.trackball, false));
        orbit.add(Command.choice("Trackball", null, options.trackball, true));
        menu.add(Command.toggle("Scroll as on a trackpad", null, options.trackpad))
                .explained("Scrolling orbits, pans with Shift and zooms with Ctrl");
        menu.divider();
        menu.add("Isolate", null, () -> isolate(editor, rigs.get()))
                .on("Slash", "Divide")
                .checkedIf(editor.document()::isIsolating)
                .when(() -> editor.document().isIsolating()
                        || !editor.selection().objects().isEmpty())
                .explained("Shows the selection alone; again, brings the rest back");
        CommandMenu section = menu.submenu("Section", null);
        section.add(
                        "Section plane",
                        null,
                        () -> Sections.toggle(editor, rigs.get().pose()))
                .on("C")
                .checkedIf(() -> editor.section.get().isPresent())
                .explained("Cuts the view open, to look and click inside");
        for (int axis : List.of(0, 1, 2)) {
            section.add(
                    "Across " + "XYZ".charAt(axis),
                    null,
                    () -> Sections.through(editor, rigs.get().pose(), Vec3.axis(axis)));
        }
        section.add("Show the other half", null, () -> Sections.flip(editor))
                .on("Shift+C")
                .when(() -> editor.section.get().isPresent());
        menu.add(Command.toggle("Rear sides", null, options.rearSides))
                .explained("Shows the rear of every triangle, tinted, and lets it be clicked");
    }

    private static void lookThrough(Editor editor, CameraRig rig) {
        SceneObject camera = editor.selection().active();
        Box3 scene = editor.sceneBounds();
        if (camera != null && rig.isDirectionLocked()) {
            editor.say("A straight view cannot turn. Point at the perspective view first.");
        } else if (camera != null) {
            rig.set(SceneCameras.lookThrough(camera, rig.pose(), scene.isEmpty() ? Vec3.ZERO : scene.center()));
        }
    }

    private static void isolate(Editor editor, CameraRig rig) {
        editor.history().cancelGesture();
        Document document = editor.document();
        if (document.isIsolating()) {
            document.isolate(List.of());
        } else {
            document.isolate(editor.selectedTops());
            rig.frameAll();
            if (!document.isIsolating()) {
                editor.say("The selection is all there is.");
            }
        }
    }
}
