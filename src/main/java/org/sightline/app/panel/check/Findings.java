package org.sightline.app.panel.check;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sightline.math.Mat4;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.check.FaultKind;
import org.sightline.mesh.check.Faults;
import org.sightline.mesh.check.Measures;
import org.sightline.mesh.check.MeshCheck;
import org.sightline.mesh.repair.MeshRepair;
import org.sightline.scene.SceneObject;
import org.sightline.workspace.FaultPlace;

/**
 * What a check of some objects found, each by itself.
 *
 * @param places no more of each kind than can be marked and stepped through
 */
record Findings(
        int objects,
        int notClosed,
        Measures measures,
        Map<FaultKind, Long> counts,
        Map<FaultKind, List<FaultPlace>> places,
        Map<Mesh, Checked> checks) {
    private static final int MOST_PLACES = 5000;

    /** An object as it was when the check began, for another thread to read. */
    record Subject(SceneObject object, Mesh mesh, Mat4 worldFromModel) {
        Subject(SceneObject object) {
            this(object, object.requireMesh(), object.worldFromModel());
        }
    }

    record Checked(MeshCheck check, Map<FaultKind, Faults> faults) {}

    /** The meshes that are {@code known} are not checked again. */
    static Findings of(List<Subject> subjects, Map<Mesh, Checked> known, JobMonitor monitor) {
        Map<Mesh, Checked> checks = new HashMap<>();
        Map<FaultKind, Long> counts = new EnumMap<>(FaultKind.class);
        Map<FaultKind, List<FaultPlace>> places = new EnumMap<>(FaultKind.class);
        Measures measures = Measures.NONE;
        int notClosed = 0;
        for (Subject subject : subjects) {
            monitor.reached(0);
            Checked checked = checks.computeIfAbsent(
                    subject.mesh, mesh -> known.containsKey(mesh) ? known.get(mesh) : check(mesh, monitor));
            measures = measures.plus(checked.check.measures(subject.worldFromModel));
            notClosed += checked.check.closed() ? 0 : 1;
            checked.faults.forEach((kind, faults) -> {
                counts.merge(kind, (long) faults.count(), Long::sum);
                List<FaultPlace> listed = places.computeIfAbsent(kind, unused -> new ArrayList<>());
                for (int i = 0; i < faults.places().size() && listed.size() < MOST_PLACES; i++) {
                    listed.add(new FaultPlace(subject.object, subject.mesh, kind, faults, i));
                }
            });
        }
        return new Findings(subjects.size(), notClosed, measures, counts, places, checks);
    }

    private static Checked check(Mesh mesh, JobMonitor monitor) {
        MeshCheck check = MeshCheck.of(mesh);
        return new Checked(check, check.faults(monitor));
    }

    /** Whether there is an inside, and it is the right side. */
    boolean isSolid() {
        return notClosed == 0 && !counts.containsKey(FaultKind.FLIPPED) && measures.volume() > 0;
    }

    boolean needsRepair() {
        return counts.keySet().stream().anyMatch(MeshRepair.ALL::contains);
    }

    String verdict() {
        if (!isSolid()) {
            return objects == 1 ? "Not a solid" : "Not all are solids";
        }
        return (objects == 1 ? "A solid" : "All are solids") + (needsRepair() ? ", with faults" : "");
    }

    String reason() {
        if (counts.containsKey(FaultKind.HOLE) || counts.containsKey(FaultKind.CRACK)) {
            return "The surface is open, so a slicer cannot tell the inside from the outside.";
        }
        if (counts.containsKey(FaultKind.FLIPPED)) {
            return "Some of the surface is inside out.";
        }
        if (!isSolid()) {
            return "Some faces bound nothing.";
        }
        return needsRepair()
                ? "The surface is closed. Most slicers will cope, but it is safer repaired."
                : "The surface is closed and faces outwards.";
    }
}
