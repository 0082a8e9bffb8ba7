package org.sightline.api;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.check.Measures;
import org.sightline.mesh.check.MeshCheck;
import org.sightline.mesh.ops.MeshOperations;
import org.sightline.mesh.repair.MeshRepair;
import org.sightline.mesh.repair.RepairReport;
import org.sightline.mesh.solid.BooleanOperation;
import org.sightline.mesh.solid.Booleans;
import org.sightline.mesh.solid.PlaneCut;

/**
 * Checks, repairs, combines and cuts geometry as solids. Vertices at one position count as one. No method changes its
 * arguments or needs JavaFX, and any thread may call one while no vertex of its arguments is being edited. Interrupting
 * that thread ends the work with a {@link java.util.concurrent.CancellationException}.
 */
public final class Solids {
    /** What a geometry is like as a solid. */
    public static final class Check {
        private final MeshCheck check;
        private final Measures measures;
        private final int selfIntersections;

        private Check(Mesh mesh) {
            check = MeshCheck.of(mesh);
            measures = check.measures(Mat4.IDENTITY);
            selfIntersections = check.selfIntersections(untilInterrupted());
        }

        /** Whether each edge is run equally often in both directions, so that it has an inside. */
        public boolean closed() {
            return check.closed();
        }

        /** How many edges have only one triangle. */
        public int openEdges() {
            return check.openEdges();
        }

        /** How many loops the open edges make. */
        public int holes() {
            return check.holes();
        }

        /** How many edges have more than two triangles. */
        public int crowdedEdges() {
            return check.crowdedEdges();
        }

        /** How many edges are run the same way by both their triangles. */
        public int flippedEdges() {
            return check.flippedEdges();
        }

        /** How many triangles have no area. */
        public int degenerate() {
            return check.degenerate();
        }

        /** How many triangles pass through others. */
        public int selfIntersections() {
            return selfIntersections;
        }

        /** How many connected surfaces it has, those of cavities among them. */
        public int shells() {
            return check.shells();
        }

        /** The area of all its triangles. */
        public double area() {
            return measures.area();
        }

        /** Nothing unless it is closed; negative if it is inside out. */
        public OptionalDouble volume() {
            return closed() ? OptionalDouble.of(measures.volume()) : OptionalDouble.empty();
        }

        /** Its extent along each axis. */
        public Vec3 size() {
            return measures.size();
        }
    }

    /** The outcome of a repair. */
    public static final class Repair {
        private final Geometry geometry;
        private final RepairReport report;

        private Repair(MeshRepair.Result result) {
            geometry = new Geometry(result.mesh().copy());
            report = result.report();
        }

        /** A new geometry, in which the triangles that were sound are as they were. */
        public Geometry geometry() {
            return geometry;
        }

        /** Whether that is closed. A flat sheet, for one, cannot be. */
        public boolean closed() {
            return report.closed();
        }

        /** What was done and what could not be, in a sentence or two for people. The wording may change. */
        public String summary() {
            return report.summary();
        }
    }

    private Solids() {}

    /** Measures a geometry and counts its faults. */
    public static Check check(Geometry geometry) {
        return new Check(geometry.mesh);
    }

    /** Stitches cracks, drops doubles, turns faces outwards, fills holes and merges shells that overlap. */
    public static Repair repair(Geometry geometry) {
        return new Repair(MeshRepair.all(geometry.mesh, untilInterrupted()));
    }

    /**
     * A copy in another space, still facing outwards: the way to place the operands of a boolean.
     *
     * @throws IllegalArgumentException if that takes a vertex beyond the range of a float
     */
    public static Geometry transform(Geometry geometry, Mat4 newFromOld) {
        return new Geometry(MeshOperations.transformed(geometry.mesh, newFromOld)
                .orElseThrow(() -> new IllegalArgumentException("The transform takes a vertex out of range.")));
    }

    /**
     * All that either holds.
     *
     * @throws IllegalArgumentException if one of them is not closed
     */
    public static Geometry union(Geometry first, Geometry second) {
        return combine(BooleanOperation.UNION, first, second);
    }

    /**
     * What the first holds and the second does not. It may have no triangles.
     *
     * @throws IllegalArgumentException if one of them is not closed
     */
    public static Geometry subtract(Geometry first, Geometry second) {
        return combine(BooleanOperation.SUBTRACT, first, second);
    }

    /**
     * What both hold. It may have no triangles.
     *
     * @throws IllegalArgumentException if one of them is not closed
     */
    public static Geometry intersect(Geometry first, Geometry second) {
        return combine(BooleanOperation.INTERSECT, first, second);
    }

    /**
     * The part where {@code normal · p ≤ offset}, closed with a cap. It may have no triangles.
     *
     * @throws IllegalArgumentException if the geometry is not closed, or the numbers give no plane
     */
    public static Geometry cut(Geometry geometry, Vec3 normal, double offset) {
        if (!(normal.isFinite() && normal.length() > 0 && Double.isFinite(offset))) {
            throw new IllegalArgumentException("A plane needs a finite normal with some length, and a finite offset.");
        }
        return new Geometry(PlaneCut.keepBehind(geometry.mesh, normal, offset, untilInterrupted()));
    }

    private static Geometry combine(BooleanOperation operation, Geometry first, Geometry second) {
        return new Geometry(Booleans.combine(operation, List.of(first.mesh, second.mesh), untilInterrupted()));
    }

    private static JobMonitor untilInterrupted() {
        Thread caller = Thread.currentThread();
        return fraction -> {
            if (caller.isInterrupted()) {
                throw new CancellationException("The thread was interrupted.");
            }
        };
    }
}
