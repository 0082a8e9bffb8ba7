package org.sightline.app.panel.check;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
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
 * @param notSolid the objects that have no inside, or have it outside
 * @param places no more of each kind than can be marked and stepped through
 */
record Findings(
        int objects,
        List<SceneObject> notSolid,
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
        List<SceneObject> notSolid = new ArrayList<>();
        for (Subject subject : subjects) {
            monitor.reached(0);
            Checked checked = checks.computeIfAbsent(
                    subject.mesh, mesh -> known.containsKey(mesh) ? known.get(mesh) : check(mesh, monitor));
            Measures own = checked.check.measures(subject.worldFromModel);
            measures = measures.plus(own);
            if (!checked.check.closed() || checked.faults.containsKey(FaultKind.FLIPPED) || !(own.volume() > 0)) {
                notSolid.add(subject.object);
            }
            checked.faults.forEach((kind, faults) -> {
                counts.merge(kind, (long) faults.count(), Long::sum);
                List<FaultPlace> listed = places.computeIfAbsent(kind, unused -> new ArrayList<>());
                for (int i = 0; i < faults.places().size() && listed.size() < MOST_PLACES; i++) {
                    listed.add(new FaultPlace(subject.object, subject.mesh, kind, faults, i));
                }
            });
        }
        return new Findings(subjects.size(), notSolid, measures, counts, places, checks);
    }

    private static Checked check(Mesh mesh, JobMonitor monitor) {
        MeshCheck check = MeshCheck.of(mesh);
        return new Checked(check, check.faults(monitor));
    }

    boolean isSolid() {
        return notSolid.isEmpty();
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
        if (objects == 1 || isSolid()) {
            return cause();
        }
        String names = notSolid.stream()
                .limit(3)
                .map(object -> "“" + object.name() + "”")
                .collect(Collectors.joining(", "));
        return names + (notSolid.size() > 3 ? String.format(Locale.ROOT, " and %,d more", notSolid.size() - 3) : "")
                + ": " + cause();
    }

    private String cause() {
        if (counts.containsKey(FaultKind.HOLE) || counts.containsKey(FaultKind.CRACK)) {
            return "The surface is open, so a slicer cannot tell the inside from the outside.";
        }
        if (counts.containsKey(FaultKind.FLIPPED)) {
            return "Some of the surface is inside out.";
        }
        if (!isSolid()) {
            return "Some faces enclose nothing.";
        }
        return needsRepair()
                ? "The surface is closed. Most slicers will cope, but it is safer repaired."
                : "The surface is closed and faces outwards.";
    }
}
