package org.sightline.app.panel.check;

import java.util.List;
import java.util.function.Supplier;
import org.sightline.command.Command;
import org.sightline.command.CommandMenu;
import org.sightline.command.Commands;
import org.sightline.mesh.repair.MeshRepair;
import org.sightline.workspace.CameraRig;
import org.sightline.workspace.Editor;
import org.sightline.workspace.Repairs;

/** Puts checking, repairing, simplifying, splitting and joining into the menus. */
public final class RepairCommands {
    private RepairCommands() {}

    /** {@code showPanel} brings up the {@link CheckPanel}, and {@code rig} is the camera that flies to a fault. */
    public static void addTo(Commands commands, Editor editor, Runnable showPanel, Supplier<CameraRig> rig) {
        Repairs repairs = editor.repairs();
        CommandMenu menu = commands.menu("Solid");
        Command first = commands.get("Union");
        menu.addBefore(first, new Command("Check for faults", "mdi2s-stethoscope", showPanel))
                .explained("Shows the Check panel: whether it is a solid, and what is wrong where");
        menu.addBefore(first, new Command("Repair", "mdi2a-auto-fix", () -> repairs.repair("Repair", MeshRepair.ALL)))
                .explained("Stitch cracks, fill holes, turn faces outwards and merge overlaps");
        menu.divider();
        menu.add(
                        "Simplify…",
                        "mdi2v-vector-triangle",
                        () -> repairs.withSubjects(
                                "Simplify", objects -> new SimplifyOperation(editor, objects).begin()))
                .explained("Fewer triangles in the same shape");
        menu.add("Split into loose parts", "mdi2c-call-split", repairs::split)
                .explained("An object for each separate piece");
        menu.add("Join objects", "mdi2l-link-variant", repairs::join)
                .explained("One object of the selected ones, with nothing cut away")
                .when(() -> !editor.selection().objects().isEmpty());
        repairs.chosen.addListener(chosen -> chosen.ifPresent(place -> new Flight(
                        rig.get(),
                        place,
                        editor.boundsOf(List.of(place.object())).size().length())
                .play()));
    }
}
