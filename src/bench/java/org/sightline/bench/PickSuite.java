package org.sightline.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.api.Pick;
import org.sightline.api.World;
import org.sightline.camera.Camera;
import org.sightline.math.Box3;
import org.sightline.math.Ray;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.ops.Concatenation;
import org.sightline.mesh.ops.MeshOperations;
import org.sightline.spatial.MeshIndex;
import org.sightline.testing.Dice;

/**
 * Clicks through {@link World#pick}, beside Embree and three-mesh-bvh. Those are given their rays ready-made and each
 * model as one mesh in world space, and only say whether they hit.
 */
final class PickSuite implements Suite {

    private static final int RAYS = 100_000;

    /** A shared machine's speed drifts, so we and Embree take turns. */
    private static final int ROUNDS = 3;

    /** three-mesh-bvh would take minutes to index more triangles. */
    private static final int MOST_FOR_THREE = 2_000_000;

    /** A camera, and x, y pairs of pixels. */
    @SuppressWarnings("ArrayRecordComponent") // Views are never compared.
    private record View(String name, Camera camera, double[] pixels) {}

    @Override
    public void run(Peers peers) throws IOException, InterruptedException {
        List<View> front = List.of(new View("the front", Workload.CAMERA, Workload.pixels()));
        compare(peers, "a ball", Workload.worldOfBall(Workload.MILLION), front);
        compare(peers, "a ball", Workload.worldOfBall(Workload.TEN_MILLION), front);
        // We ship no models.
        String folder = System.getenv("PICK_MODELS");
        if (folder == null) {
            Report.row("Real models: set PICK_MODELS to a folder of them", "", "", "", "");
            return;
        }
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            for (Path file : files.sorted().toList()) {
                World model = new World();
                model.read(file);
                compare(peers, file.getFileName().toString(), model, viewsOf(joined(model)));
            }
        }
    }

    private static void compare(Peers peers, String model, World world, List<View> views)
            throws IOException, InterruptedException {
        Mesh mesh = joined(world);
        peers.writeMesh("", mesh);
        List<String> rayFiles = new ArrayList<>();
        for (View view : views) {
            rayFiles.add("rays" + rayFiles.size() + ".bin");
            peers.writeFloats(rayFiles.get(rayFiles.size() - 1), raysOf(view));
        }
        double[] ours = new double[views.size()];
        double[] embree = new double[views.size()];
        Arrays.fill(ours, Double.POSITIVE_INFINITY);
        Arrays.fill(embree, Double.POSITIVE_INFINITY);
        for (int round = 0; round < ROUNDS; round++) {
            double[] timesAndHits =
                    run(peers, List.of(peers.folder.resolve("embree").toString()), rayFiles);
            for (int i = 0; i < views.size(); i++) {
                View view = views.get(i);
                requireAgreement(hits(world, view), timesAndHits[2 * i + 1]);
                embree[i] = Math.min(embree[i], timesAndHits[2 * i] / 1e6);
                ours[i] = Math.min(ours[i], Report.bestOf(5, () -> hits(world, view)) / RAYS);
            }
        }
        double[] three = mesh.triangleCount() > MOST_FOR_THREE
                ? new double[0]
                : run(peers, List.of("node", "three-rays.mjs"), rayFiles);
        for (int i = 0; i < views.size(); i++) {
            String work = String.format(
                    Locale.ROOT,
                    "A click on %s, %,d triangles, from %s",
                    model,
                    mesh.triangleCount(),
                    views.get(i).name);
            Report.compare(work, ours[i], "Embree, one thread", embree[i]);
            if (three.length > 0) {
                Report.compare("", ours[i], "three-mesh-bvh, SAH", three[2 * i] / 1e6);
            }
        }
    }

    private static double[] run(Peers peers, List<String> program, List<String> files)
            throws IOException, InterruptedException {
        return peers.numbers(Stream.concat(program.stream(), files.stream()).toArray(String[]::new));
    }

    /** Embree's rays are rounded to floats, so a few that graze may differ. */
    private static void requireAgreement(int ours, double embree) {
        if (Math.abs(ours - embree) > 5) {
            throw new IllegalStateException("We hit " + ours + " times, and Embree " + embree + ".");
        }
    }

    /** The last pick is kept, so that the compiler cannot leave out the making of it. */
    private static Optional<Pick> last = Optional.empty();

    private static int hits(World world, View view) {
        int hits = 0;
        for (int i = 0; i < 2 * RAYS; i += 2) {
            last = world.pick(view.camera, view.pixels[i], view.pixels[i + 1]);
            hits += last.isPresent() ? 1 : 0;
        }
        return hits;
    }

    private static float[] raysOf(View view) {
        FloatList rays = new FloatList();
        for (int i = 0; i < 2 * RAYS; i += 2) {
            Ray ray = view.camera.ray(view.pixels[i], view.pixels[i + 1]);
            rays.add(ray.origin());
            rays.add(ray.direction());
        }
        return rays.toArray();
    }

    private static Mesh joined(World world) {
        return Concatenation.of(world.items().stream()
                .filter(item -> !item.isGroup())
                .map(item -> MeshOperations.transformed(
                                Mesh.of(
                                                item.geometry().positions(),
                                                item.geometry().triangles())
                                        .build(),
                                item.worldFromModel())
                        .orElseThrow())
                .toList());
    }

    private static List<View> viewsOf(Mesh mesh) {
        return List.of(
                view("the front", mesh, Vec3.Z),
                view("the side", mesh, Vec3.X),
                view("above", mesh, new Vec3(0, 1, 0.1)),
                view("a corner", mesh, new Vec3(1, 0.8, 1.2)));
    }

    /** The pixels are scattered over the rectangle that the model fills. */
    private static View view(String name, Mesh mesh, Vec3 towardsEye) {
        Box3 box = MeshIndex.of(mesh).bounds();
        double size = box.size().length();
        Camera camera = Camera.lookingAt(
                        box.center().plus(towardsEye.normalized().times(1.4 * size)), box.center())
                .withSize(1600, 1000)
                .withDepthRange(size / 100, 10 * size);
        Box3 filled = Arrays.stream(mesh.indices())
                .mapToObj(vertex -> camera.project(mesh.position(vertex)).orElseThrow())
                .reduce(Box3.EMPTY, Box3::including, Box3::union);
        Dice dice = new Dice(19);
        return new View(
                name,
                camera,
                IntStream.range(0, 2 * RAYS)
                        .mapToDouble(i -> dice.between(
                                filled.min().get(i % 2), filled.max().get(i % 2)))
                        .toArray());
    }
}
