package org.sightline.pick;

import org.jspecify.annotations.Nullable;
import org.sightline.math.Mat4;
import org.sightline.math.Vec2;

/**
 * A narrow straight strip that holds all of a lasso's outline within a small rectangle. The part of the rectangle on
 * either side of it is wholly in or wholly out, so one plane tells where nearly everything seen there lies.
 */
final class LassoStrip {
    /** In pixels: covers rounding. */
    private static final double MARGIN = 1e-5;

    /** A wider strip than this share of the rectangle would leave too much undecided. */
    private static final double WIDEST = 1.0 / 8;

    private static final int MOST_PIECES = 32;

    private final Lasso lasso;

    /** x0, y0, x1, y1 of the outline's edges, cut to the rectangle. */
    private final double[] pieces = new double[4 * MOST_PIECES];

    private int filled;

    LassoStrip(Lasso lasso) {
        this.lasso = lasso;
    }

    /** The slab behind the strip, for model points that are seen in a rectangle with at most some w; null if no strip fits. */
    @Nullable
    Slab fit(Rectangle area, Mat4 screenFromModel, double largestW) {
        filled = 0;
        if (!lasso.everyEdgeNear(area, (edges, at) -> addPiece(edges, at, area)) || filled == 0) {
            return null;
        }
        Vec2 normal = normalOfPieces();
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int at = 0; at < filled; at += 2) {
            double offset = normal.x() * pieces[at] + normal.y() * pieces[at + 1];
            least = Math.min(least, offset);
            most = Math.max(most, offset);
        }
        if (!(most - least < WIDEST * Math.max(area.right() - area.left(), area.bottom() - area.top()))) {
            return null;
        }
        boolean insideAbove = containsCorner(area, normal.x(), normal.y());
        if (insideAbove == containsCorner(area, -normal.x(), -normal.y())) {
            return null;
        }
        double sign = insideAbove ? 1 : -1;
        double x = sign * normal.x();
        double y = sign * normal.y();
        double middle = sign * (least + most) / 2;
        Mat4 m = screenFromModel;
        return new Slab(
                x * m.m00() + y * m.m10() - middle * m.m30(),
                x * m.m01() + y * m.m11() - middle * m.m31(),
                x * m.m02() + y * m.m12() - middle * m.m32(),
                x * m.m03() + y * m.m13() - middle * m.m33(),
                ((most - least) / 2 + MARGIN) * largestW);
    }

    /** Returns false when there is no room for more. */
    private boolean addPiece(double[] edges, int at, Rectangle area) {
        double x = edges[at];
        double y = edges[at + 1];
        double dx = edges[at + 2] - x;
        double dy = edges[at + 3] - y;
        if (y > area.bottom()
                || y + dy < area.top()
                || Math.min(x, x + dx) > area.right()
                || Math.max(x, x + dx) < area.left()) {
            return true;
        }
        double from = dy > 0 ? Math.max(0, (area.top() - y) / dy) : 0;
        double to = dy > 0 ? Math.min(1, (area.bottom() - y) / dy) : 1;
        if (dx != 0) {
            from = Math.max(from, ((dx > 0 ? area.left() : area.right()) - x) / dx);
            to = Math.min(to, ((dx > 0 ? area.right() : area.left()) - x) / dx);
        }
        if (from <= to) {
            pieces[filled++] = x + from * dx;
            pieces[filled++] = y + from * dy;
            pieces[filled++] = x + to * dx;
            pieces[filled++] = y + to * dy;
        }
        return filled < pieces.length;
    }

    /** Of length 1, or NaN if the pieces are mere points. */
    private Vec2 normalOfPieces() {
        double x = 0;
        double y = 0;
        for (int at = 0; at < filled; at += 4) {
            double dx = pieces[at + 2] - pieces[at];
            double dy = pieces[at + 3] - pieces[at + 1];
            double sign = Math.copySign(1, x * dx + y * dy);
            x += sign * dx;
            y += sign * dy;
        }
        double length = Math.sqrt(x * x + y * y);
        return new Vec2(-y / length, x / length);
    }

    private boolean containsCorner(Rectangle area, double towardsX, double towardsY) {
        return lasso.contains(towardsX > 0 ? area.right() : area.left(), towardsY > 0 ? area.bottom() : area.top());
    }
}
