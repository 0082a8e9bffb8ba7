package org.sightline.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sightline.io.ImportOptions;
import org.sightline.io.ModelFileException;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
import org.sightline.math.Mat4;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.check.FaultKind;
import org.sightline.mesh.check.MeshCheck;
import org.sightline.mesh.repair.MeshRepair;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;
import org.sightline.testing.Damage;
import org.sightline.testing.SolidShapes;

/** A broken STL read, checked, repaired and written, beside admesh, which does all that in one run. */
final class RepairSuite implements Suite {
    private static final int ROWS = 505;
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String HEAP = "-Xmx1500m";

    @Override
    public void run(Peers peers) throws IOException, InterruptedException, ModelFileException {
        Mesh broken = broken(ROWS);
        write(broken, peers.folder.resolve("broken.stl"));
        double admesh = peers.wholeProcess("admesh", "--write-binary-stl=theirs.stl", "broken.stl");
        double[] seconds =
                peers.numbers(JAVA, HEAP, "-cp", classPath(), RepairSuite.class.getName(), "broken.stl", "ours.stl");
        Report.compare(
                "Checking and repairing a million triangles, self-intersections aside", seconds[1], "admesh", admesh);
        Report.compare("The same, the first time in a new process", seconds[0], "admesh", admesh);
        Report.compare(
                "The whole `repair` command, which merges self-intersections too",
                peers.wholeProcess(JAVA, HEAP, "-jar", peers.jar.toString(), "repair", "broken.stl", "ours.stl"),
                "admesh",
                admesh);
        Mesh tenth = broken((int) Math.round(ROWS / Math.sqrt(10)));
        double small = Report.bestOf(15, () -> checkAndRepair(tenth));
        Report.compare(
                "Checking and repairing a million triangles in memory",
                Report.bestOf(4, () -> checkAndRepair(broken)),
                "a tenth of them",
                small);
    }

    /** Goes from one file to another in a bounded heap, and prints the seconds of the first time and of the best. */
    public static void main(String[] files) throws ModelFileException {
        double[] seconds = new double[6];
        for (int run = 0; run < seconds.length; run++) {
            long start = System.nanoTime();
            ModelNode read = ModelFiles.read(Path.of(files[0]), ImportOptions.AS_IS, Progress.NONE)
                    .roots()
                    .get(0);
            write(checkAndRepair(read.attributes().mesh()), Path.of(files[1]));
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        System.out.println(seconds[0] + " " + Arrays.stream(seconds).min().orElseThrow());
    }

    private static Mesh checkAndRepair(Mesh mesh) {
        MeshCheck check = MeshCheck.of(mesh);
        boolean faulty = check.holes() > 0 && check.measures(Mat4.IDENTITY).area() > 0;
        Set<FaultKind> kinds = EnumSet.copyOf(MeshRepair.ALL);
        kinds.remove(FaultKind.INTERSECTION);
        MeshRepair.Result result = MeshRepair.of(mesh, kinds, JobMonitor.NONE);
        if (!faulty || !result.report().closed()) {
            throw new IllegalStateException(result.report().summary());
        }
        return result.mesh();
    }

    /** A ball with one wide hole, and one triangle in a hundred each missing, cracked off, flipped and doubled. */
    private static Mesh broken(int rows) {
        Random random = new Random(1);
        Mesh open = Damage.pierced(Damage.without(SolidShapes.ball(rows), centre -> centre.x() > 0.98), 0.01, random);
        return Damage.doubled(Damage.flipped(Damage.cracked(open, 0.01, 2e-6, random), 0.01, random), 0.01, random);
    }

    private static void write(Mesh mesh, Path file) throws ModelFileException {
        ModelFiles.write(
                List.of(new ModelNode(Attributes.of("Ball", Transform.IDENTITY, mesh, List.of(Material.DEFAULT)))),
                file,
                Progress.NONE);
    }

    /** Absolute, since the process runs in another folder. */
    private static String classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
    }
}
