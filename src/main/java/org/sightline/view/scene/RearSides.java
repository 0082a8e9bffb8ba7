package org.sightline.view.scene;

import java.util.List;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import org.sightline.scene.Rgba;
import org.sightline.view.material.PhongMaterials;
import org.sightline.view.toolkit.Fx;

/** What is drawn of the rear sides of opaque triangles. */
enum RearSides {
    /** None, because none could be seen. */
    CULLED,
    /** Those of double-sided materials. */
    BY_MATERIAL,
    /** All, in a colour that gives a flipped face away. */
    TINTED;

    private static final Rgba TINT = Rgba.rgb(0xC9548F);

    /** {@code rear} is the side that JavaFX must cull to leave the fronts. */
    List<MeshView> views(TriangleMesh mesh, PhongMaterial paint, boolean doubleSided, CullFace rear) {
        MeshView front = Fx.meshView(mesh, paint, this == BY_MATERIAL && doubleSided ? CullFace.NONE : rear);
        return this == TINTED
                ? List.of(front, Fx.meshView(mesh, PhongMaterials.paint(TINT, null), opposite(rear)))
                : List.of(front);
    }

    static CullFace opposite(CullFace side) {
        return side == CullFace.BACK ? CullFace.FRONT : CullFace.BACK;
    }
}
