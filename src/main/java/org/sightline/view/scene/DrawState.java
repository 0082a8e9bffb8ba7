package org.sightline.view.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sightline.brick.Part;
import org.sightline.math.Mat4;
import org.sightline.mesh.Mesh;
import org.sightline.pick.index.IndexedObject;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;

/** All that decides how an object is drawn. */
record DrawState(
        Mesh mesh,
        List<Material> materials,
        Mat4 worldFromModel,
        @Nullable Part part) {
    static DrawState of(IndexedObject indexed) {
        Attributes object = indexed.object().attributes();
        return new DrawState(
                indexed.mesh(),
                object.materials(),
                indexed.worldFromModel(),
                Part.of(object).orElse(null));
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

    /** Whether its surfaces are opaque, each of one colour, alike in their sides, and without edge lines. */
    boolean isPlain() {
        return mesh.colors() == null
                && part == null
                && materials.stream()
                        .noneMatch(material -> material.isTransparent()
                                || material.hasMaps()
                                || material.doubleSided() != isDoubleSided());
    }
}
