package org.sightline.view.scene;

import java.util.List;
import org.sightline.math.Mat4;
import org.sightline.mesh.Mesh;
import org.sightline.pick.index.IndexedObject;
import org.sightline.scene.Material;

/** All that decides how an object is drawn. */
record DrawState(Mesh mesh, List<Material> materials, Mat4 worldFromModel) {
    static DrawState of(IndexedObject indexed) {
        return new DrawState(indexed.mesh(), indexed.object().attributes().materials(), indexed.worldFromModel());
    }

    boolean isOf(IndexedObject indexed) {
        return equals(of(indexed));
    }

    Material material(int slot) {
        return Material.inSlot(materials, slot);
    }

    boolean isTransparent() {
        return !materials.stream().allMatch(Material::isOpaque);
    }

    /** Whether some of it is faint, as a cut-out nowhere is. */
    boolean isBlended() {
        return materials.stream().anyMatch(material -> !material.isOpaque() && !material.isCutOut());
    }

    /** That of its first material. */
    boolean isDoubleSided() {
        return material(0).doubleSided();
    }

    /** Whether its surfaces are opaque, each of one colour, and alike in their sides. */
    boolean isPlain() {
        return mesh.colors() == null
                && materials.stream()
                        .noneMatch(material -> material.isTransparent()
                                || material.hasMaps()
                                || material.doubleSided() != isDoubleSided());
    }
}
