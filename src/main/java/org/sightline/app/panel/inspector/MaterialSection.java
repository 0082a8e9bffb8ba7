package org.sightline.app.panel.inspector;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.paint.Color;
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
import org.sightline.workspace.Editor;

/** The materials of the selected objects and of all that they hold. */
final class MaterialSection extends Section {
    private final ChoiceBox<String> slot = new ChoiceBox<>();
    private final HBox slotRow = Controls.formRow("Slot", slot);
    private final ColorField color =
            new ColorField("Colour", chosen -> change("Set colour", material -> tinted(material, chosen)));
    private final NumberField opacity = percentField(
            "Opacity",
            material -> material.color().opacity(),
            (material, value) -> material.withColor(material.color().withOpacity(value)));
    private final NumberField metalness = percentField(
            "Metalness",
            material -> material.finish().metalness(),
            (material, value) -> material.withFinish(material.finish().withMetalness(value)));
    private final NumberField roughness = percentField(
            "Roughness",
            material -> material.finish().roughness(),
            (material, value) -> material.withFinish(material.finish().withRoughness(value)));
    private final ColorField emission = new ColorField(
            "Emission",
            chosen -> change(
                    "Set emission",
                    material -> material.withFinish(material.finish()
                            .withEmission(new Rgba(chosen.getRed(), chosen.getGreen(), chosen.getBlue(), 1)))));
    private final Label unlit = Controls.paragraph("Unlit: it shows its colour whatever the light.", "muted");
    private final CheckBox doubleSided = new CheckBox();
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
        Controls.describe(doubleSided, "Double-sided", "Draw and pick the rear sides of triangles too");

        doubleSided.setOnAction(event -> {
            boolean both = doubleSided.isSelected();
            change(both ? "Make double-sided" : "Make single-sided", material -> material.withDoubleSided(both));
        });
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
                        Controls.formRow("Colour", color),
                        Controls.formRow("Opacity %", opacity),
                        textureRow,
                        Controls.formRow("Metal %", metalness),
                        Controls.formRow("Rough %", roughness),
                        Controls.formRow("Emission", emission),
                        unlit,
                        Controls.formRow("Sides", new HBox(doubleSided)));
    }

    @Override
    boolean show(Selection selection) {
        List<SceneObject> objects = painted();
        if (objects.isEmpty() || selection.kind() != null) {
            return false;
        }
        refreshing = true;
        showSlots(objects);
        // Many objects mostly share a few.
        Set<Material> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Material> materials = new ArrayList<>();
        objects.stream().map(SceneObject::attributes).forEach(attributes -> {
            for (int i = 0; i < Math.max(1, attributes.materials().size()); i++) {
                if (isChosen(i) && distinct.add(attributes.material(i))) {
                    materials.add(attributes.material(i));
                }
            }
        });
        color.show(materials, Material::color);
        showFinish(materials);
        showSides(materials);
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

    private void showFinish(List<Material> materials) {
        metalness.show(materials, material -> 100 * material.finish().metalness());
        roughness.show(materials, material -> 100 * material.finish().roughness());
        emission.show(materials, material -> material.finish().emission());
        boolean allUnlit =
                materials.stream().allMatch(material -> material.finish().unlit());
        Stream.of(metalness, roughness, emission).forEach(field -> field.setDisable(allUnlit));
        Controls.setShown(unlit, allUnlit);
    }

    private void showSides(List<Material> materials) {
        boolean all = materials.stream().allMatch(Material::doubleSided);
        boolean mixed = !all && materials.stream().anyMatch(Material::doubleSided);
        doubleSided.setSelected(all);
        doubleSided.setIndeterminate(mixed);
        doubleSided.setText(mixed ? "mixed" : "Double-sided");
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

    /** A field for a value from 0 to 1. */
    private NumberField percentField(
            String name, ToDoubleFunction<Material> valueOf, BiFunction<Material, Double, Material> withValue) {
        Supplier<Adjustment> adjustments = () -> adjust(
                "Set " + name.toLowerCase(Locale.ROOT),
                this::painted,
                change -> repainting(material ->
                        withValue.apply(material, change.applyAsDouble(100 * valueOf.applyAsDouble(material)) / 100)));
        return new NumberField(editor, name, Notation.NUMBER, () -> 0.5, adjustments).within(0, 100, false);
    }

    private void change(String label, UnaryOperator<Material> change) {
        change(label, this::painted, repainting(change));
    }

    private UnaryOperator<Attributes> repainting(UnaryOperator<Material> change) {
        // Objects that shared a material share the new one too.
        IdentityHashMap<Material, Material> changed = new IdentityHashMap<>();
        return attributes -> attributes.withMaterials(slotsOf(attributes)
                .mapToObj(i ->
                        isChosen(i) ? changed.computeIfAbsent(attributes.material(i), change) : attributes.material(i))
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
