package org.sightline.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.robot.Robot;
import org.sightline.camera.Camera;
import org.sightline.camera.Navigation;
import org.sightline.io.ImportOptions;
import org.sightline.io.ModelFileException;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.Queries;
import org.sightline.pick.index.Scope;
import org.sightline.pick.region.RegionRule;
import org.sightline.pick.screen.Region;
import org.sightline.scene.ModelNode;
import org.sightline.testing.FxTest;
import org.sightline.tool.Toolbox;
import org.sightline.view.Viewport;
import org.sightline.view.scene.ScenePreparation;
import org.sightline.workspace.Editor;
import org.sightline.workspace.StagedScene;

/**
 * A large LDraw model, read beside three.js and drawn beside LeoCAD. We ship neither model nor parts, so LDRAW_MODEL and
 * LDRAWDIR name them.
 */
final class BricksSuite implements Suite {
    private static final RegionRule VISIBLE = new RegionRule(false, true);

    @Override
    public void run(Peers peers) throws IOException, InterruptedException {
        if (System.getenv("LDRAW_MODEL") == null || System.getenv("LDRAWDIR") == null) {
            Report.row("Bricks: set LDRAW_MODEL to a model and LDRAWDIR to the parts library's folder", "", "", "", "");
            return;
        }
        Path model = Path.of(System.getenv("LDRAW_MODEL")).toRealPath();
        String library = Path.of(System.getenv("LDRAWDIR")).toRealPath().toString();

        Files.writeString(peers.folder.resolve("brick.ldr"), "1 4 0 0 0 1 0 0 0 1 0 0 0 1 3001.dat\n");
        double leocad = peers.wholeProcess(leocad(library, model.toString()));
        double leocadRunning = leocad - peers.wholeProcess(leocad(library, "brick.ldr"));
        Screen screen = new Screen();
        Report.compare(
                "Start to a brick model's first picture, `scripts/run`, in a heap of 1 GB",
                start(peers, model),
                "LeoCAD",
                leocad);
        Editor editor = new Editor();
        Viewport view = FxTest.ask(() -> new Viewport(new Toolbox(editor)));
        screen.show(() -> view);
        List<ModelNode> roots = new ArrayList<>();
        double read = Report.bestOf(1, () -> roots.addAll(read(model)));
        double first = read + Report.bestOf(1, () -> show(roots, editor, view));
        Report.compare(
                "Opening it in a running program, the first time",
                first,
                "LeoCAD, less its time for one brick",
                leocadRunning);
        Report.compare(
                "Opening it again", Report.bestOf(3, () -> show(read(model), editor, view)), "the same", leocadRunning);

        // Once: it takes most of a minute.
        double[] three = peers.numbers("node", "three-ldraw.mjs", model.toString(), library);
        Report.compare(
                "Reading it, the first time", read, "three.js's LDrawLoader, " + (int) three[1] + " meshes", three[0]);

        FxTest.run(() -> {
            Camera outside = view.rig().camera();
            Vec3 middle = editor.sceneBounds().center();
            queries("outside", editor.queries(), outside);
            queries(
                    "inside",
                    editor.queries(),
                    Camera.lookingAt(middle, middle.plus(Vec3.Z))
                            .withSize(outside.width(), outside.height())
                            .withDepthRange(1e-3, 10));
        });
        screen.close();
    }

    /** The best of five. The first may have to make the archive of classes. */
    private static double start(Peers peers, Path model) throws IOException, InterruptedException {
        ProcessBuilder editor = new ProcessBuilder(
                        peers.jar.getParent().resolveSibling("scripts/run").toString(), model.toString())
                .directory(peers.folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        editor.environment().put("JAVA_TOOL_OPTIONS", "-Xmx1g -Dsightline.config=settings");
        double best = Double.POSITIVE_INFINITY;
        for (int round = 0; round < 5; round++) {
            StartSuite.await("the last window to go", () -> !isModelOnScreen());
            best = Math.min(best, StartSuite.time(editor, BricksSuite::isModelOnScreen));
        }
        return best;
    }

    /** Looks along a line below the view's middle for many shades that are not bluish, as all of the theme's are. */
    private static boolean isModelOnScreen() {
        int length = 160;
        Image line = FxTest.ask(() -> {
            Rectangle2D window = BareWindow.bounds();
            return new Robot()
                    .getScreenCapture(
                            null,
                            window.getMinX() + window.getWidth() / 2 - 120,
                            window.getMinY() + window.getHeight() / 2 + 60,
                            length,
                            1);
        });
        return IntStream.range(0, length)
                        .mapToObj(x -> line.getPixelReader().getColor(x, 0))
                        .filter(color -> color.getRed() >= color.getBlue())
                        .distinct()
                        .count()
                > 15;
    }

    private static void show(List<ModelNode> roots, Editor editor, Viewport view) {
        ScenePreparation.prepare(roots);
        StagedScene staged = new StagedScene(roots, null);
        FxTest.run(() -> {
            editor.load(staged);
            view.rig().set(Camera.lookingAt(Navigation.THREE_QUARTER_VIEW, Vec3.ZERO));
            view.rig().frameAll();
            view.picture();
        });
    }

    private static String[] leocad(String library, String model) {
        return new String[] {
            "leocad", "-l", library, "-i", "leocad.png", "-w", "" + Screen.WIDTH, "-h", "" + Screen.HEIGHT, model
        };
    }

    private static List<ModelNode> read(Path model) {
        try {
            return ModelFiles.read(model, ImportOptions.AS_IS, Progress.NONE).roots();
        } catch (ModelFileException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Hovers over the middle of the view, and marquees of a tenth of it there. */
    private static void queries(String from, Queries queries, Camera camera) {
        Vec2 middle = new Vec2(camera.width() / 2, camera.height() / 2);
        int side = 30;
        double hovers = Report.bestOf(20, () -> {
            for (int i = 0; i < side * side; i++) {
                queries.rays()
                        .first(
                                camera,
                                middle.plus(
                                        new Vec2(i % side - side / 2.0, Math.floorDiv(i, side) - side / 2.0).times(8)),
                                Scope.PICKABLE);
            }
        });
        Report.row("A hover, from " + from, Report.time(hovers / (side * side)), "", "", "");
        Vec2 reach = middle.times(Math.sqrt(0.1));
        Region marquee = Region.of(List.of(middle.minus(reach), middle.plus(reach)));
        Map<String, RegionRule> rules = new TreeMap<>(Map.of(
                "crossing",
                RegionRule.CROSSING_THROUGH,
                "contained",
                new RegionRule(true, false),
                "visible, the camera still",
                VISIBLE));
        double afresh = Report.bestOf(1, () -> queries.regions().objects(camera, marquee, VISIBLE, Scope.PICKABLE));
        Report.row("The first visible marquee, from " + from, Report.time(afresh), "", "", "");
        AtomicInteger moves = new AtomicInteger();
        double moved = Report.bestOf(
                10,
                () -> queries.regions()
                        .objects(
                                camera.withSize(camera.width() + moves.incrementAndGet(), camera.height()),
                                marquee,
                                VISIBLE,
                                Scope.PICKABLE));
        Report.row("A visible marquee after the camera has changed, from " + from, Report.time(moved), "", "", "");
        rules.forEach((name, rule) -> Report.row(
                "A marquee, " + name + ", from " + from,
                Report.time(
                        Report.bestOf(1000, () -> queries.regions().objects(camera, marquee, rule, Scope.PICKABLE))),
                "",
                "",
                ""));
    }
}
