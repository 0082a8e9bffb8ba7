package org.sightline.app.panel.check;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.sightline.app.ui.Controls;
import org.sightline.event.Watched;
import org.sightline.math.Vec3;
import org.sightline.mesh.check.FaultKind;
import org.sightline.tool.fault.FaultMarks;
import org.sightline.view.toolkit.Fx;
import org.sightline.workspace.Editor;
import org.sightline.workspace.FaultPlace;

/** The faults of one kind. A click flies to the next of their places, and a button mends them all. */
final class FaultRow extends VBox {
    private record Wording(String action, String step, String meaning) {}

    private final Editor editor;
    private final FaultKind kind;
    private final Button title;
    private final Label position = Controls.label("", "muted");
    private final VBox details;
    private List<FaultPlace> places = List.of();

    FaultRow(Editor editor, FaultKind kind) {
        this.editor = editor;
        this.kind = kind;
        getStyleClass().add("fault");
        Wording wording = wordingOf(kind);
        title = Controls.growing(Controls.styled(Controls.button("", () -> step(1)), "tool", "fault-title"));
        title.setGraphic(new Circle(5, Fx.color(FaultMarks.colorOf(kind))));
        Controls.describe(title, "", wording.meaning + "\nClick to see where.");
        Button mend = Controls.styled(Controls.button(wording.action, () -> mend(wording.step)), "mend");
        Controls.describe(mend, wording.step, wording.step);
        HBox stepper = Controls.row(
                Controls.iconButton("Previous place", MaterialDesignC.CHEVRON_LEFT, () -> step(-1)),
                Controls.iconButton("Next place", MaterialDesignC.CHEVRON_RIGHT, () -> step(1)),
                Controls.growing(position));
        if (kind == FaultKind.HOLE) {
            stepper.getChildren()
                    .add(Controls.styled(
                            Controls.button(
                                    "Fill this",
                                    () -> editor.repairs().chosen.get().ifPresent(editor.repairs()::fill)),
                            "mend"));
        }
        details = new VBox(Controls.paragraph(wording.meaning, "muted", "meaning"), stepper);
        getChildren().addAll(Controls.row(title, mend), details);
        Watched.onAny(this::showChosen, editor.repairs().chosen);
        show(0, List.of());
    }

    void show(long count, List<FaultPlace> found) {
        places = found;
        title.setText(kind.counted(count));
        title.setAccessibleText(title.getText());
        Controls.setShown(this, count > 0);
        showChosen();
    }

    private void mend(String label) {
        if (kind == FaultKind.LOOSE_SHELL) {
            editor.repairs().split();
        } else {
            editor.repairs().repair(label, Set.of(kind));
        }
    }

    private int chosenIndex() {
        return editor.repairs().chosen.get().map(places::indexOf).orElse(-1);
    }

    private void step(int by) {
        FaultPlace next = places.get(chosenIndex() < 0 ? 0 : Math.floorMod(chosenIndex() + by, places.size()));
        // Chosen anew, so that the camera goes back to the only place too.
        editor.repairs().chosen.set(Optional.empty());
        editor.repairs().chosen.set(Optional.of(next));
    }

    private void showChosen() {
        int index = chosenIndex();
        Controls.setShown(details, index >= 0);
        if (index >= 0) {
            Vec3 size = places.get(index).bounds().size();
            double metres = Math.max(size.x(), Math.max(size.y(), size.z()));
            String width = Figures.of(metres, editor.unit(), 1, 3);
            position.setText(String.format(Locale.ROOT, "%,d of %,d · %s across", index + 1, places.size(), width));
        }
    }

    private static Wording wordingOf(FaultKind kind) {
        return switch (kind) {
            case HOLE ->
                new Wording(
                        "Fill all",
                        "Fill holes",
                        "Faces are missing. A click on a hole’s + in the view fills just that one.");
            case CRACK -> new Wording("Stitch", "Stitch cracks", "Edges lie side by side but are not joined.");
            case FLIPPED -> new Wording("Turn", "Turn faces outwards", "These faces have their outside on the inside.");
            case DOUBLED -> new Wording("Remove", "Remove doubled faces", "The same face is there more than once.");
            case CROWDED ->
                new Wording(
                        "Trim",
                        "Trim fins and inner walls",
                        "More than two faces meet at an edge: a fin, an inner wall, or parts that touch.");
            case SLIVER -> new Wording("Remove", "Remove slivers", "These faces have no area, or next to none.");
            case INTERSECTION ->
                new Wording("Merge", "Merge overlaps", "The surface runs through itself, or through another shell.");
            case LOOSE_SHELL ->
                new Wording(
                        "Split",
                        "Split into loose parts",
                        "Pieces that are not joined to the largest. They may be meant to be.");
        };
    }
}
