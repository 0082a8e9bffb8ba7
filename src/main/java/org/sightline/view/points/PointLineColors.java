package org.sightline.view.points;

import java.util.stream.IntStream;
import org.sightline.mesh.Mesh;
import org.sightline.pick.index.IndexedObject;
import org.sightline.scene.Attributes;

/** The opaque colours of one object's points or lines: its materials' times its vertices'. */
final class PointLineColors {
    private final Mesh mesh;

    /** By slot, and last for the slots that have no material. */
    private final int[] ofMaterial;

    PointLineColors(IndexedObject object) {
        mesh = object.mesh();
        Attributes attributes = object.object().attributes();
        ofMaterial = IntStream.rangeClosed(0, attributes.materials().size())
                .map(slot -> attributes.material(slot).color().withOpacity(1).toArgb())
                .toArray();
    }

    boolean variesByVertex() {
        return mesh.colors() != null;
    }

    /** The colour at end 0 or 1 of a line, or of a point. */
    int at(int element, int end) {
        int material = ofMaterial[Math.min(mesh.slot(element), ofMaterial.length - 1)];
        int[] colors = mesh.colors();
        return colors == null ? material : times(material, colors[mesh.indices()[3 * element + end]]);
    }

    static int times(int one, int other) {
        int product = 0xFF000000;
        for (int shift = 0; shift < 24; shift += 8) {
            product |= ((one >> shift & 255) * (other >> shift & 255) / 255) << shift;
        }
        return product;
    }

    static int mix(int from, int to, double fraction) {
        int mixed = 0xFF000000;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round((from >> shift & 255) * (1 - fraction) + (to >> shift & 255) * fraction) << shift;
        }
        return mixed;
    }
}
