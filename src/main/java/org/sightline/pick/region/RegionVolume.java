package org.sightline.pick.region;

import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.pick.frustum.Frustum;
import org.sightline.pick.index.Cutaway;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.screen.Lasso;
import org.sightline.pick.screen.Region;
import org.sightline.pick.screen.ScreenPolygon;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.Volume;

/** The part of space that a camera sees through a rectangle or a lasso, aimed at one model space at a time. */
final class RegionVolume implements Volume {
    /** Through the region's bounding rectangle. */
    private final Frustum frustum;

    private final Camera camera;
    private final Region region;
    private final Cutaway cutaway;
    private final @Nullable Lasso lasso;
    private final double[] boxOnScreen = new double[4];
    private final ScreenPolygon polygon = new ScreenPolygon();

    /** A volume aimed at world space. */
    RegionVolume(Camera camera, Region region, Cutaway cutaway) {
        this.cutaway = cutaway;
        this.camera = camera;
        this.region = region;
        frustum = new Frustum(camera, region.bounds(), cutaway.section());
        lasso = region instanceof Lasso shape ? shape : null;
    }

    /** A volume has working space, so each thread needs its own. */
    RegionVolume copyAimedAt(IndexedObject object) {
        RegionVolume copy = new RegionVolume(camera, region, cutaway);
        copy.aim(object);
        return copy;
    }

    void aim(IndexedObject object) {
        frustum.aim(object.worldFromModel());
    }

    /** Whether a triangle is not drawn, because it shows the rear of a one-sided material. */
    boolean isCulled(IndexedObject object, int triangle) {
        return object.isOneSided(triangle)
                && object.facesAway(triangle, camera.directionTo(object.worldCorner(triangle, 0)));
    }

    /** False for an object that is unseen from here wherever it stands, such as a ceiling from above. */
    boolean showsAnyOf(IndexedObject object) {
        if (!cutaway.cullsRearOf(object)) {
            return true;
        }
        int count = object.mesh().triangleCount();
        // Neighbours in a mesh mostly face the same way, so a sample from all over it comes first.
        for (int step : new int[] {count / 16 + 1, 1}) {
            for (int triangle = 0; triangle < count; triangle += step) {
                if (!isCulled(object, triangle)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the section takes away all of a box. */
    boolean cutsAway(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        return frustum.classifySection(minX, minY, minZ, maxX, maxY, maxZ) == Overlap.OUTSIDE;
    }

    boolean cutsAway(Vec3 point) {
        return frustum.isCutAway(point);
    }

    boolean cutsAway(Mesh mesh, int triangle) {
        return cutsAway(mesh.corner(triangle, 0))
                && cutsAway(mesh.corner(triangle, 1))
                && cutsAway(mesh.corner(triangle, 2));
    }

    /** What the last test of a triangle, segment or point left in the region's bounding rectangle. */
    ScreenPolygon polygon() {
        return polygon;
    }

    @Override
    public Overlap classify(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        if (lasso == null) {
            return frustum.classify(minX, minY, minZ, maxX, maxY, maxZ);
        }
        if (!frustum.screenBounds(minX, minY, minZ, maxX, maxY, maxZ, boxOnScreen)) {
            // The box reaches behind the eye, so it has no picture for the lasso to hold.
            return frustum.classify(minX, minY, minZ, maxX, maxY, maxZ) == Overlap.OUTSIDE
                    ? Overlap.OUTSIDE
                    : Overlap.CROSSING;
        }
        Overlap onScreen = lasso.classify(boxOnScreen[0], boxOnScreen[1], boxOnScreen[2], boxOnScreen[3]);
        return onScreen == Overlap.INSIDE ? frustum.classifyDepth(minX, minY, minZ, maxX, maxY, maxZ) : onScreen;
    }

    Overlap triangle(Mesh mesh, int triangle) {
        return switch (mesh.elementKind()) {
            case TRIANGLES -> afterClip(frustum.clipTriangle(mesh, triangle, polygon));
            case LINES -> segment(mesh.corner(triangle, 0), mesh.corner(triangle, 1));
            case POINTS -> point(mesh.corner(triangle, 0)) ? Overlap.INSIDE : Overlap.OUTSIDE;
        };
    }

    Overlap segment(Vec3 from, Vec3 to) {
        return afterClip(frustum.clipSegment(from, to, polygon));
    }

    boolean point(Vec3 point) {
        return frustum.clipPoint(point, polygon) && (lasso == null || lasso.contains(polygon.x(0), polygon.y(0)));
    }

    private Overlap afterClip(boolean anythingLeft) {
        if (!anythingLeft) {
            return Overlap.OUTSIDE;
        }
        Overlap overlap = lasso == null ? Overlap.INSIDE : lasso.classify(polygon);
        return overlap == Overlap.INSIDE && frustum.wasCut() ? Overlap.CROSSING : overlap;
    }
}
