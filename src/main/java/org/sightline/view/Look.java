package org.sightline.view;

import java.util.List;
import org.sightline.math.Mat4;
import org.sightline.mesh.Mesh;
import org.sightline.pick.Placed;
import org.sightline.scene.Material;

/** All that decides how an object is drawn. */
record Look(Mesh mesh, List<Material> materials, Mat4 worldFromModel) {
    static Look of(Placed placed) {
        return new Look(placed.mesh(), placed.object().attributes().materials(), placed.worldFromModel());
    }

    boolean isOf(Placed placed) {
        return equals(of(placed));
    }

    Material material(int slot) {
        return Material.inSlot(materials, slot);
    }

    boolean isSeeThrough() {
        return materials.stream().anyMatch(Material::isSeeThrough);
    }

    /** Whether its surfaces are opaque and each of one colour. */
    boolean isPlain() {
        return mesh.colors() == null
                && materials.stream().noneMatch(material -> material.isSeeThrough() || material.texture() != null);
    }
}
