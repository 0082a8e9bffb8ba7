package org.sightline.app.panel.check;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.Refresher;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.check.FaultKind;
import org.sightline.mesh.check.Measures;
import org.sightline.mesh.repair.MeshRepair;
import org.sightline.scene.Change;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.SceneObject;
import org.sightline.workspace.Editor;

/** Tells whether the selection is a solid and what is wrong with it. The views mark the faults while it is on show. */
public final class CheckPanel extends VBox {
    private static final List<String> GRADES = List.of("sound", "faulty", "broken");

    /** Floats are good for no more. */
    private static final int DIGITS = 6;

    private final Editor editor;
    private final LatestJob job;
    private final Label subject = Controls.label("", "muted");
    private final Label verdict = Controls.label("", "verdict");
    private final Label reason = Controls.paragraph("");
    private final Label width = Controls.label("");
    private final Label depth = Controls.label("");
    private final Label height = Controls.label("");
    private final Label area = Controls.label("");
    private final Label volume = Controls.label("");
    private final Label report = Controls.paragraph("", "report");
    private final Button repair;
    private final VBox measures = section(
            Controls.formRow("Width", width),
            Controls.formRow("Depth", depth),
            Controls.formRow("Height", height),
            Controls.formRow("Area", area),
            Controls.formRow("Volume", volume));
    private final VBox faults = section();
    private final Map<FaultKind, FaultRow> rows = new EnumMap<>(FaultKind.class);
    private final Map<Mesh, Findings.Checked> known = new HashMap<>();
    private List<Findings.Subject> checked = List.of();

    public CheckPanel(Editor editor) {
        this.editor = editor;
        job = new LatestJob(problem -> showOnly("Not checked", problem));
        getStyleClass().addAll("inspector", "check");
        getStylesheets()
                .add(Objects.requireNonNull(CheckPanel.class.getResource("check.css"))
                        .toExternalForm());
        repair = Controls.growing(Controls.styled(
                Controls.button("Repair all", () -> editor.repairs().repair("Repair", MeshRepair.ALL)), Styles.ACCENT));
        Stream.of(FaultKind.values()).forEach(kind -> rows.put(kind, new FaultRow(editor, kind)));
        faults.getChildren().addAll(rows.values());
        getChildren().addAll(section(subject, verdict, reason, repair, report), faults, measures);
        editor.repairs().report.addListener(this::showReport);
        showReport(editor.repairs().report.get());
        Refresher refresher = new Refresher(editor, this, this::refresh);
        editor.document().addListener(change -> {
            if (change instanceof Change.Vertices moved) {
                known.remove(moved.mesh());
            }
            if (change instanceof Change.Vertices || change instanceof Change.Unit) {
                forget();
            }
            refresher.request();
        });
        sceneProperty().subscribe((before, now) -> {
            known.clear();
            forget();
            refresher.request();
        });
    }

    private void forget() {
        job.cancel();
        checked = List.of();
        clearFaults();
    }

    private void clearFaults() {
        editor.repairs().marks.set(List.of());
        rows.values().forEach(row -> row.show(0, List.of()));
    }

    private void refresh() {
        List<Findings.Subject> subjects =
                editor.repairs().subjects().stream().map(Findings.Subject::new).toList();
        subject.setText(
                subjects.size() == 1
                        ? subjects.get(0).object().name()
                        : Controls.count(subjects.size(), "object", "objects") + ", each by itself");
        Controls.setShown(subject, !subjects.isEmpty());
        if (subjects.isEmpty()) {
            known.clear();
            forget();
            showOnly("Nothing to check", "Select an object that has faces.");
        } else if (!subjects.equals(checked)) {
            if (!objectsOf(subjects).equals(objectsOf(checked))
                    || !subjects.stream().allMatch(one -> known.containsKey(one.mesh()))) {
                showOnly("Checking…", "");
            }
            checked = subjects;
            Map<Mesh, Findings.Checked> reusable = Map.copyOf(known);
            job.start(monitor -> Findings.of(subjects, reusable, monitor), this::show);
        }
    }

    private void showOnly(String heading, String sentence) {
        clearFaults();
        verdict.setText(heading);
        verdict.getStyleClass().removeAll(GRADES);
        reason.setText(sentence);
        Stream.of(repair, faults, measures).forEach(node -> Controls.setShown(node, false));
    }

    private void show(Findings findings) {
        known.clear();
        known.putAll(findings.checks());
        verdict.setText(findings.verdict());
        verdict.getStyleClass().removeAll(GRADES);
        verdict.getStyleClass().add(GRADES.get(!findings.isSolid() ? 2 : findings.needsRepair() ? 1 : 0));
        reason.setText(findings.reason());
        Controls.setShown(repair, findings.needsRepair());
        Controls.setShown(faults, !findings.counts().isEmpty());
        rows.forEach((kind, row) -> row.show(
                findings.counts().getOrDefault(kind, 0L), findings.places().getOrDefault(kind, List.of())));
        showMeasures(findings);
        editor.repairs()
                .marks
                .set(findings.places().values().stream().flatMap(List::stream).toList());
    }

    private void showMeasures(Findings findings) {
        LengthUnit unit = editor.unit();
        Measures found = findings.measures();
        width.setText(Figures.of(found.size().x(), unit, 1, DIGITS));
        depth.setText(Figures.of(found.size().z(), unit, 1, DIGITS));
        height.setText(Figures.of(found.size().y(), unit, 1, DIGITS));
        area.setText(Figures.of(found.area(), unit, 2, DIGITS));
        volume.setText(findings.isSolid() ? Figures.of(found.volume(), unit, 3, DIGITS) : "None until it is a solid");
        Controls.setShown(measures, true);
    }

    private void showReport(String text) {
        report.setText(text);
        Controls.setShown(report, !text.isEmpty());
    }

    private static List<SceneObject> objectsOf(List<Findings.Subject> subjects) {
        return subjects.stream().map(Findings.Subject::object).toList();
    }

    private static VBox section(Node... children) {
        return Controls.styled(new VBox(children), "section");
    }
}
