package org.sightline.tool.arrange;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sightline.edit.CopyEdits;
import org.sightline.edit.History;
import org.sightline.edit.Placements;
import org.sightline.event.Watched;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.workspace.Editor;
import org.sightline.workspace.LiveOperation;
import org.sightline.workspace.LiveOperation.Choice;
import org.sightline.workspace.LiveOperation.Flag;

/** Turns the selected objects over along a world axis, or adds their mirror image, with a live preview. */
public final class Mirror {
    private Mirror() {}

    public static void begin(Editor editor) {
        editor.history().cancelGesture();
        Map<String, Vec3> places = new LinkedHashMap<>();
        Vec3 own = editor.selectionBounds().center();
        double size = editor.selectionBounds().size().length();
        Neighbours.of(editor).forEach(other -> places.put("The centre of “" + other.name() + "”", other.center()));
        // A mirror image about a centre that is the selection's own would lie on the original.
        Vec3 offset = places.values().stream().findFirst().orElse(own).minus(own);
        int firstAxis = Stream.of(0, 2, 1)
                .filter(axis -> Math.abs(offset.get(axis)) > size / 1000)
                .findFirst()
                .orElse(-1);
        places.put("Its own centre", own);
        places.put("The world’s origin", Vec3.ZERO);
        List<Vec3> points = List.copyOf(places.values());
        Choice axis = new Choice("Along", List.of("X", "Y", "Z"), new Watched<>(Math.max(0, firstAxis)));
        Choice about =
                new Choice("About", List.copyOf(places.keySet()), new Watched<>(firstAxis < 0 ? points.size() - 2 : 0));
        Flag keeping = new Flag("Keep the original", new Watched<>(firstAxis >= 0));
        int objects = editor.selection().withDescendants().size();
        LiveOperation.beginMaking(editor, "Mirror", List.of(axis, about, keeping), () -> objects, monitor -> {
            Mat4 mirror = Placements.about(
                    points.get(about.chosen().get()),
                    Mat4.scale(Vec3.ONE.with(axis.chosen().get(), -1)));
            return keeping.on().get()
                    ? CopyEdits.plan(editor.document(), editor.objects(), List.of(mirror), monitor)
                    : new History.Outcome(Placements.move(editor.selectedTops(), mirror), null);
        });
    }
}
