package org.sightline.pick.index;

import org.jspecify.annotations.Nullable;
import org.sightline.mesh.SurfaceMeasures;
import org.sightline.pick.screen.SectionPlane;
import org.sightline.spatial.Overlap;

/**
 * What the view leaves out of the objects that it shows. Drawing and every query go by the same one.
 *
 * @param frontOnly whether the rear sides of one-sided materials are left out
 */
public record Cutaway(boolean frontOnly, @Nullable SectionPlane section) {
    public static final Cutaway NONE = new Cutaway(false, null);

    /** Inside if there is no section. */
    public Overlap classify(IndexedObject object) {
        return section == null ? Overlap.INSIDE : section.classify(object.roughBounds());
    }

    /** Whether it is cut and looks solid there: its inside then stands for the cap that is drawn. */
    public boolean caps(IndexedObject object) {
        return classify(object) == Overlap.CROSSING
                && object.isSurface()
                && SurfaceMeasures.of(object.mesh()).enclosesVolume();
    }

    /** Whether any rear sides of an object may be left out. */
    public boolean cullsRearOf(IndexedObject object) {
        return frontOnly && object.hasOneSidedMaterial() && !caps(object);
    }
}
