package org.sightline.app.panel.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.sightline.app.ui.Adjustment;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.Notation;
import org.sightline.app.ui.NumberField;
import org.sightline.app.ui.SelectionText;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.scene.Texture;
import org.sightline.view.toolkit.Fx;
import org.sightline.workspace.Editor;

/** Colour, opacity and texture of the selected objects and of all that they hold. */
final class MaterialSection extends Section {
    private static final PseudoClass MIXED = PseudoClass.getPseudoClass("mixed");

    private final ChoiceBox<String> slot = new ChoiceBox<>();
    private final HBox slotRow = Controls.formRow("Slot", slot);
    private final ColorPicker color = new ColorPicker();
    private final NumberField opacity =
            new NumberField(editor, "Opacity", Notation.NUMBER, () -> 0.5, this::fade).within(0, 100, false);
    private final Label mixedColors = Controls.label("mixed", "muted", "mixed-colors");
    private final Button texture;
    private final Button removeTexture;
    private boolean refreshing;

    MaterialSection(Editor editor, Consumer<Consumer<Texture>> chooseTexture) {
        super(editor);
        texture = Controls.button(
                "",
                () -> chooseTexture.accept(chosen ->
                        // The colour multiplies the texture, so a first texture would otherwise come out tinted.
                        change(
                                "Set texture",
                                material -> (material.texture() == null ? tinted(material, Color.WHITE) : material)
                                        .withTexture(chosen))));
        Controls.describe(texture, "Texture", "Choose an image");
        removeTexture = Controls.iconButton(
                "Remove the texture",
                MaterialDesignC.CLOSE,
                () -> change("Remove texture", material -> material.withTexture(null)));
        Controls.describe(color, "Colour", "Colour");
        color.setOnAction(event -> {
            if (!refreshing) {
                change("Set colour", material -> tinted(material, color.getValue()));
            }
        });
        color.setMaxWidth(Double.MAX_VALUE);
        mixedColors.setMouseTransparent(true);
        StackPane.setAlignment(mixedColors, Pos.CENTER_LEFT);
        color.setOnShown(event -> hideStraySwatch());
        slot.setAccessibleText("Material slot");
        slot.setOnAction(event -> {
            if (!refreshing) {
                show(editor.selection());
            }
        });
        HBox textureRow = Controls.formRow("Texture", texture);
        textureRow.getChildren().add(removeTexture);
        getChildren()
                .addAll(
                        Controls.label("Material", "heading"),
                        slotRow,
                        Controls.formRow("Colour", new StackPane(color, mixedColors)),
                        Controls.formRow("Opacity %", opacity),
                        textureRow);
    }

    @Override
    boolean show(Selection selection) {
        List<SceneObject> objects = painted();
        if (objects.isEmpty() || selection.kind() != null) {
            return false;
        }
        refreshing = true;
        showSlots(objects);
        List<Material> materials = new ArrayList<>();
        objects.stream().map(SceneObject::attributes).forEach(attributes -> {
            for (int i = 0; i < Math.max(1, attributes.materials().size()); i++) {
                if (isChosen(i)) {
                    materials.add(attributes.material(i));
                }
            }
        });
        Rgba first = materials.get(0).color().withOpacity(1);
        boolean mixed = materials.stream()
                .anyMatch(material -> material.color().withOpacity(1).toArgb() != first.toArgb());
        // No swatch is transparent, so whichever is chosen then counts as a change.
        color.setValue(mixed ? Color.TRANSPARENT : Fx.color(first));
        color.pseudoClassStateChanged(MIXED, mixed);
        mixedColors.setVisible(mixed);
        opacity.show(materials, material -> 100 * material.color().opacity());
        List<Texture> textures = materials.stream()
                .map(Material::texture)
                .filter(Objects::nonNull)
                .distinct()
                .limit(2)
                .toList();
        texture.setText(
                textures.isEmpty()
                        ? "Choose…"
                        : textures.size() > 1 || materials.stream().anyMatch(material -> material.texture() == null)
                                ? "mixed"
                                : SelectionText.oneLine(textures.get(0).name()));
        texture.setDisable(
                objects.stream().allMatch(object -> object.requireMesh().uvs() == null));
        if (texture.isDisable() && textures.isEmpty()) {
            texture.setText("No texture coordinates");
        }
        Controls.setShown(removeTexture, !textures.isEmpty());
        refreshing = false;
        return true;
    }

    /** A lone object with several materials has them edited one at a time. */
    private void showSlots(List<SceneObject> objects) {
        Attributes first = objects.get(0).attributes();
        List<String> names = objects.size() > 1 || first.materials().size() < 2
                ? List.of()
                : slotsOf(first)
                        .mapToObj(i -> (i + 1) + "  "
                                + SelectionText.oneLine(first.material(i).name()))
                        .toList();
        if (!names.equals(slot.getItems())) {
            slot.getItems().setAll(names);
            slot.getSelectionModel().selectFirst();
        }
        Controls.setShown(slotRow, !names.isEmpty());
    }

    /** The popup's enlarged swatch sits in its corner, blank, until a colour has been pointed at. */
    private static void hideStraySwatch() {
        Window.getWindows().stream()
                .filter(PopupWindow.class::isInstance)
                .flatMap(popup -> popup.getScene().getRoot().lookupAll(".hover-square").stream())
                .filter(swatch -> swatch.getLayoutX() == 0 && swatch.getLayoutY() == 0)
                .forEach(swatch -> swatch.setVisible(false));
    }

    private boolean isChosen(int index) {
        return slot.getItems().isEmpty()
                || index == Math.max(0, slot.getSelectionModel().getSelectedIndex());
    }

    private static IntStream slotsOf(Attributes attributes) {
        return IntStream.range(0, Math.max(1, attributes.materials().size()));
    }

    private List<SceneObject> painted() {
        return editor.selection().withDescendants().stream()
                .filter(object -> object.mesh() != null)
                .toList();
    }

    private Adjustment fade() {
        return adjust(
                "Set opacity",
                painted(),
                change -> repainting(material -> material.withColor(material.color()
                        .withOpacity(change.applyAsDouble(100 * material.color().opacity()) / 100))));
    }

    private void change(String label, UnaryOperator<Material> change) {
        editor.objects().change(label, painted(), repainting(change));
    }

    private UnaryOperator<Attributes> repainting(UnaryOperator<Material> change) {
        return attributes -> attributes.withMaterials(slotsOf(attributes)
                .mapToObj(i -> isChosen(i) ? change.apply(attributes.material(i)) : attributes.material(i))
                .toList());
    }

    /** An opaque choice leaves the opacity as it was. */
    private static Material tinted(Material material, Color tint) {
        return material.withColor(new Rgba(
                tint.getRed(),
                tint.getGreen(),
                tint.getBlue(),
                tint.isOpaque() || tint.getOpacity() == 0 ? material.color().opacity() : tint.getOpacity()));
    }
}
