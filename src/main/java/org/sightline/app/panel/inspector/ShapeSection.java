package org.sightline.app.panel.inspector;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sightline.app.ui.Adjustment;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.Notation;
import org.sightline.app.ui.NumberField;
import org.sightline.edit.AttributeEdit;
import org.sightline.edit.Edit;
import org.sightline.mesh.Mesh;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.scene.ShapeRecipe;
import org.sightline.shape.Parameter;
import org.sightline.shape.ShapeKind;
import org.sightline.workspace.Editor;

/** The parameters of a shape whose vertices have not been edited. A change rebuilds it in every instance. */
final class ShapeSection extends Section {
    private final Map<Parameter, NumberField> fields = new LinkedHashMap<>();
    private @Nullable ShapeKind laidOut;

    ShapeSection(Editor editor) {
        super(editor);
    }

    @Override
    boolean show(Selection selection) {
        SceneObject active = selection.active();
        ShapeRecipe recipe = active == null || active.mesh() == null
                ? null
                : active.attributes().shape();
        ShapeKind kind = recipe == null ? null : ShapeKind.of(recipe).orElse(null);
        if (recipe == null || kind == null || selection.objects().size() != 1 || selection.kind() != null) {
            return false;
        }
        if (kind != laidOut) {
            layOut(kind);
        }
        fields.forEach((parameter, field) -> {
            double scale = scaleOf(parameter);
            field.within(parameter.least() * scale, parameter.most() * scale, parameter.isWhole())
                    .show(parameter.in(recipe) * scale);
        });
        return true;
    }

    private void layOut(ShapeKind kind) {
        laidOut = kind;
        fields.clear();
        getChildren().setAll(Controls.label(kind.label(), "heading"));
        for (Parameter parameter : kind.parameters()) {
            NumberField field = parameter.isWhole()
                    ? new NumberField(
                            editor, parameter.label(), Notation.NUMBER, () -> 0.1, () -> reshape(kind, parameter))
                    : lengthField(parameter.label(), () -> reshape(kind, parameter));
            fields.put(parameter, field);
            getChildren().add(Controls.formRow(parameter.label(), field));
        }
    }

    /** Lengths are shown as they are in the world, so that they agree with the size above. */
    private double scaleOf(Parameter parameter) {
        SceneObject active = editor.selection().active();
        double scale = active == null || parameter.isWhole()
                ? 1
                : active.worldFromModel().column(parameter.axis()).length();
        return scale > 0 ? scale : 1;
    }

    private Optional<ShapeRecipe> recipe() {
        return Optional.ofNullable(editor.selection().active())
                .map(object -> object.attributes().shape());
    }

    private Adjustment reshape(ShapeKind kind, Parameter parameter) {
        return adjust("Set " + parameter.label().toLowerCase(Locale.ROOT), () -> reshaping(kind, parameter));
    }

    private Function<DoubleUnaryOperator, Edit> reshaping(ShapeKind kind, Parameter parameter) {
        // The selection may have changed since the field was shown.
        Optional<ShapeRecipe> current =
                recipe().filter(recipe -> ShapeKind.of(recipe).equals(Optional.of(kind)));
        ShapeRecipe start = current.orElseGet(kind::recipe);
        List<SceneObject> instances = current.map(recipe -> editor.selection().active())
                .map(SceneObject::mesh)
                .map(editor.document()::instancesOf)
                .orElse(List.of());
        double scale = scaleOf(parameter);
        AttributeEdit unchanged = AttributeEdit.of(instances);
        return change -> {
            ShapeRecipe next = parameter.set(start, change.applyAsDouble(parameter.in(start) * scale) / scale);
            if (next.equals(start)) {
                return unchanged;
            }
            Mesh mesh = kind.build(next);
            return unchanged.to(attributes -> attributes.withMesh(mesh, next));
        };
    }
}
