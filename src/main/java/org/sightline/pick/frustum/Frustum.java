package org.sightline.pick.frustum;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.pick.screen.Rectangle;
import org.sightline.pick.screen.ScreenPolygon;
import org.sightline.pick.screen.SectionPlane;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.Volume;

/**
 * The part of space that a camera sees through a rectangle, as six planes and perhaps a section's. It is aimed at one model space at a time;
 * planes go there by the forward matrix, so flattened objects need nothing special.
 *
 * <p>Points are clipped as (pixel x · w, pixel y · w, depth, w) and divided afterwards. Dividing first would mirror
 * whatever is behind the eye into the view.
 */
public final class Frustum implements Volume {

    private final Rectangle window;
    private final double near;
    private final double far;
    private final Mat4 screenFromWorld;
    private final double[] planes = new double[24];
    private Mat4 screenFromModel;
    private double[] corners = new double[4 * ScreenPolygon.CAPACITY];
    private double[] spare = new double[4 * ScreenPolygon.CAPACITY];
    private boolean cut;

    private final @Nullable SectionPlane section;

    /** The section in the space aimed at. */
    private @Nullable SectionPlane modelSection;

    /** A volume aimed at world space. */
    public Frustum(Camera camera, Rectangle window) {
        this(camera, window, null);
    }

    /** What a section takes from a shape is as if it had never been there: see {@link #wasCut}. */
    public Frustum(Camera camera, Rectangle window, @Nullable SectionPlane section) {
        this.section = section;
        this.window = window;
        near = camera.near();
        far = camera.far();
        Mat4 m = camera.pixelFromNormalized().times(camera.clipFromEye());
        // Plain depth stands in for clip z, which loses its digits when near and far are far apart.
        screenFromWorld = new Mat4(
                        m.m00(), m.m01(), m.m02(), m.m03(), m.m10(), m.m11(), m.m12(), m.m13(), 0, 0, -1, 0, m.m30(),
                        m.m31(), m.m32(), m.m33())
                .times(camera.eyeFromWorld());
        screenFromModel = screenFromWorld;
        aim(Mat4.IDENTITY);
    }

    public void aim(Mat4 worldFromModel) {
        Mat4 m = screenFromWorld.times(worldFromModel);
        screenFromModel = m;
        modelSection = section == null ? null : section.in(worldFromModel);
        setPlanes(0, m.m00(), m.m10(), m.m20(), m.m30(), 0);
        setPlanes(1, m.m01(), m.m11(), m.m21(), m.m31(), 0);
        setPlanes(2, m.m02(), m.m12(), m.m22(), m.m32(), 0);
        setPlanes(3, m.m03(), m.m13(), m.m23(), m.m33(), 1);
    }

    /** To (pixel x · w, pixel y · w, depth, w). */
    public Mat4 screenFromModel() {
        return screenFromModel;
    }

    private void setPlanes(int coefficient, double x, double y, double depth, double w, double constant) {
        planes[coefficient] = x - window.left() * w;
        planes[4 + coefficient] = window.right() * w - x;
        planes[8 + coefficient] = y - window.top() * w;
        planes[12 + coefficient] = window.bottom() * w - y;
        planes[16 + coefficient] = depth - near * constant;
        planes[20 + coefficient] = far * constant - depth;
    }

    /** Whether any of a box in the space aimed at may be in the volume. */
    public boolean reaches(Box3 box) {
        Vec3 min = box.min();
        Vec3 max = box.max();
        return classify(min.x(), min.y(), min.z(), max.x(), max.y(), max.z()) != Overlap.OUTSIDE;
    }

    @Override
    public Overlap classify(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        return classify(0, minX, minY, minZ, maxX, maxY, maxZ);
    }

    public Overlap classifySection(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        return modelSection == null
                ? Overlap.INSIDE
                : modelSection.classify(new Box3(new Vec3(minX, minY, minZ), new Vec3(maxX, maxY, maxZ)));
    }

    public boolean isCutAway(Vec3 point) {
        return modelSection != null && modelSection.heightOf(point) > 0;
    }

    /** Against the near and far planes and the section alone. */
    public Overlap classifyDepth(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        return classify(4, minX, minY, minZ, maxX, maxY, maxZ);
    }

    private Overlap classify(
            int firstPlane, double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        double x = (minX + maxX) / 2;
        double y = (minY + maxY) / 2;
        double z = (minZ + maxZ) / 2;
        boolean inside = true;
        for (int at = 4 * firstPlane; at < 24; at += 4) {
            double center = planes[at] * x + planes[at + 1] * y + planes[at + 2] * z + planes[at + 3];
            double reach = Math.abs(planes[at]) * (maxX - x)
                    + Math.abs(planes[at + 1]) * (maxY - y)
                    + Math.abs(planes[at + 2]) * (maxZ - z);
            if (center + reach < 0) {
                return Overlap.OUTSIDE;
            }
            inside &= center >= reach;
        }
        Overlap kept = classifySection(minX, minY, minZ, maxX, maxY, maxZ);
        return inside || kept == Overlap.OUTSIDE ? kept : Overlap.CROSSING;
    }

    /** The least depth of any point of a box. */
    public double nearestDepth(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        Mat4 m = screenFromModel;
        return Math.min(m.m20() * minX, m.m20() * maxX)
                + Math.min(m.m21() * minY, m.m21() * maxY)
                + Math.min(m.m22() * minZ, m.m22() * maxZ)
                + m.m23();
    }

    /** Finds the left, top, right and bottom of a rectangle of pixels around a box. Returns false when the box reaches behind the eye. */
    public boolean screenBounds(
            double minX, double minY, double minZ, double maxX, double maxY, double maxZ, double[] into) {
        Mat4 m = screenFromModel;
        double x = (minX + maxX) / 2;
        double y = (minY + maxY) / 2;
        double z = (minZ + maxZ) / 2;
        double dx = maxX - x;
        double dy = maxY - y;
        double dz = maxZ - z;
        double w = m.m30() * x + m.m31() * y + m.m32() * z + m.m33();
        double leastW = w - (Math.abs(m.m30()) * dx + Math.abs(m.m31()) * dy + Math.abs(m.m32()) * dz);
        if (!(leastW > 0)) {
            return false;
        }
        // A point's distance from the centre's pixel is a linear form over its w: bound the two apart.
        double overW = 1 / w;
        double overLeastW = 1 / leastW;
        double px = (m.m00() * x + m.m01() * y + m.m02() * z + m.m03()) * overW;
        double py = (m.m10() * x + m.m11() * y + m.m12() * z + m.m13()) * overW;
        double reachX = (Math.abs(m.m00() - px * m.m30()) * dx
                        + Math.abs(m.m01() - px * m.m31()) * dy
                        + Math.abs(m.m02() - px * m.m32()) * dz)
                * overLeastW;
        double reachY = (Math.abs(m.m10() - py * m.m30()) * dx
                        + Math.abs(m.m11() - py * m.m31()) * dy
                        + Math.abs(m.m12() - py * m.m32()) * dz)
                * overLeastW;
        into[0] = px - reachX;
        into[1] = py - reachY;
        into[2] = px + reachX;
        into[3] = py + reachY;
        return true;
    }

    /** Clips a triangle into a polygon of pixels. Returns whether anything is left. */
    public boolean clipTriangle(Mesh mesh, int triangle, ScreenPolygon into) {
        if (modelSection != null) {
            List<Vec3> kept = modelSection.clip(
                    List.of(mesh.corner(triangle, 0), mesh.corner(triangle, 1), mesh.corner(triangle, 2)));
            for (int corner = 0; corner < kept.size(); corner++) {
                load(corner, kept.get(corner));
            }
            return clip(kept.size(), into);
        }
        float[] positions = mesh.positions();
        for (int corner = 0; corner < 3; corner++) {
            int at = 3 * mesh.indices()[3 * triangle + corner];
            load(corner, positions[at], positions[at + 1], positions[at + 2]);
        }
        return clip(3, into);
    }

    /** Clips a segment; the polygon is left with its two ends, in order. Returns whether anything is left. */
    public boolean clipSegment(Vec3 from, Vec3 to, ScreenPolygon into) {
        if (isCutAway(from) && isCutAway(to)) {
            return false;
        }
        load(0, modelSection != null && isCutAway(from) ? modelSection.meet(to, from) : from);
        load(1, modelSection != null && isCutAway(to) ? modelSection.meet(from, to) : to);
        cut = false;
        for (int plane = 0; plane < 6; plane++) {
            double a = distance(plane, 0);
            double b = distance(plane, 4);
            if (a < 0 && b < 0) {
                return false;
            }
            if (a < 0 || b < 0) {
                cut = true;
                meet(a < 0 ? 4 : 0, a < 0 ? 0 : 4, plane, corners, a < 0 ? 0 : 4);
            }
        }
        return divide(2, into);
    }

    /** Returns whether a point is in the volume, and if so leaves its pixel as the polygon's one corner. */
    public boolean clipPoint(Vec3 point, ScreenPolygon into) {
        load(0, point);
        return divide(outside(0) == 0 && !isCutAway(point) ? 1 : 0, into);
    }

    /** Whether the six planes took anything away in the last clip. */
    public boolean wasCut() {
        return cut;
    }

    private void load(int corner, Vec3 point) {
        load(corner, point.x(), point.y(), point.z());
    }

    private void load(int corner, double x, double y, double z) {
        Mat4 m = screenFromModel;
        corners[4 * corner] = m.m00() * x + m.m01() * y + m.m02() * z + m.m03();
        corners[4 * corner + 1] = m.m10() * x + m.m11() * y + m.m12() * z + m.m13();
        corners[4 * corner + 2] = m.m20() * x + m.m21() * y + m.m22() * z + m.m23();
        corners[4 * corner + 3] = m.m30() * x + m.m31() * y + m.m32() * z + m.m33();
    }

    private boolean clip(int loaded, ScreenPolygon into) {
        int outsideAll = 63;
        int outsideAny = 0;
        for (int at = 0; at < 4 * loaded; at += 4) {
            int outside = outside(at);
            outsideAll &= outside;
            outsideAny |= outside;
        }
        cut = outsideAny != 0;
        int count = outsideAll == 0 ? loaded : 0;
        for (int plane = 0; plane < 6 && count > 0; plane++) {
            if ((outsideAny >> plane & 1) != 0) {
                count = clipAgainst(plane, count);
            }
        }
        return divide(count, into);
    }

    /** A bit for each plane that a corner is beyond. */
    private int outside(int at) {
        double x = corners[at];
        double y = corners[at + 1];
        double w = corners[at + 3];
        return (corners[at + 2] >= near ? 0 : 1)
                | (corners[at + 2] <= far ? 0 : 2)
                | (x >= window.left() * w ? 0 : 4)
                | (x <= window.right() * w ? 0 : 8)
                | (y >= window.top() * w ? 0 : 16)
                | (y <= window.bottom() * w ? 0 : 32);
    }

    private int clipAgainst(int plane, int count) {
        int kept = 0;
        for (int at = 0, previous = 4 * count - 4;
                at < 4 * count && kept < ScreenPolygon.CAPACITY - 1;
                previous = at, at += 4) {
            boolean in = distance(plane, at) >= 0;
            if (in != (distance(plane, previous) >= 0)) {
                meet(in ? at : previous, in ? previous : at, plane, spare, 4 * kept++);
            }
            if (in) {
                System.arraycopy(corners, at, spare, 4 * kept++, 4);
            }
        }
        double[] result = spare;
        spare = corners;
        corners = result;
        return kept;
    }

    /** Always from the inner end, so that two triangles cut their shared edge at the very same point. */
    private void meet(int inner, int outer, int plane, double[] into, int at) {
        double fraction = distance(plane, inner) / (distance(plane, inner) - distance(plane, outer));
        for (int i = 0; i < 4; i++) {
            into[at + i] = corners[inner + i] + fraction * (corners[outer + i] - corners[inner + i]);
        }
    }

    private double distance(int plane, int at) {
        return switch (plane) {
            case 0 -> corners[at + 2] - near;
            case 1 -> far - corners[at + 2];
            case 2 -> corners[at] - window.left() * corners[at + 3];
            case 3 -> window.right() * corners[at + 3] - corners[at];
            case 4 -> corners[at + 1] - window.top() * corners[at + 3];
            default -> window.bottom() * corners[at + 3] - corners[at + 1];
        };
    }

    private boolean divide(int count, ScreenPolygon into) {
        into.clear();
        for (int at = 0; at < 4 * count; at += 4) {
            double reciprocal = 1 / corners[at + 3];
            into.add(corners[at] * reciprocal, corners[at + 1] * reciprocal, corners[at + 2]);
        }
        return count > 0;
    }
}
