package org.sightline.app;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.sightline.app.file.Choosers;
import org.sightline.app.file.Settings;
import org.sightline.camera.Camera;
import org.sightline.io.ModelFileException;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.scene.ShapeRecipe;
import org.sightline.scene.Transform;
import org.sightline.shape.ShapeKind;
import org.sightline.testing.FxTest;
import org.sightline.view.Viewport;
import org.sightline.workspace.Editor;

/** The whole window at 1280×720 on three boxes in a row, with its own settings and scripted file dialogs. */
abstract class WindowTest extends FxTest {
    static final Duration AUTOSAVE_DELAY = Duration.ofMillis(150);

    /** What the next file dialogs answer; with nothing left they are cancelled. */
    final Queue<Path> answers = new ConcurrentLinkedQueue<>();

    /** The name that the last dialog for writing proposed. */
    volatile String proposedName = "";

    @TempDir
    Path folder;

    MainWindow window;
    Editor editor;
    Path sceneFile;

    @BeforeEach
    void openWindow() throws ModelFileException {
        sceneFile = write("boxes.sightline", List.of(box("Left_box", -2, 0), box("Middle", 0, 0), box("Right", 2, 0)));
        Settings settings = new Settings(folder.resolve("config"));
        Map.of("x", 0, "y", 0, "width", 1280, "height", 720)
                .forEach((key, value) -> settings.put("window." + key, value));
        settings.save();
        robot.moveTo(new Point2D(700, 12));
        launch(sceneFile);
    }

    void launch(Path... files) {
        run(() -> {
            stage = new Stage(StageStyle.UNDECORATED);
            window = new MainWindow(
                    stage, new Settings(folder.resolve("config")), new ScriptedChoosers(), AUTOSAVE_DELAY);
            editor = window.editor();
            window.show(
                    new Launch(
                            List.of(files),
                            Optional.empty(),
                            (unused, rig) -> rig.set(Camera.lookingAt(new Vec3(1, 3, 9), Vec3.ZERO))),
                    () -> {});
            stage.requestFocus();
        });
        await("the window to take the focus", () -> stage.isFocused());
        awaitFiles();
    }

    static ModelNode box(String name, double x, double z) {
        ShapeRecipe recipe = ShapeKind.BOX.recipe();
        Mesh mesh = ShapeKind.BOX.build(recipe);
        return new ModelNode(Attributes.of(name, Transform.at(new Vec3(x, 0, z)), mesh, List.of(Material.DEFAULT))
                .withMesh(mesh, recipe));
    }

    Path write(String name, List<ModelNode> nodes) throws ModelFileException {
        Path file = folder.resolve(name);
        ModelFiles.write(nodes, file, Progress.NONE);
        return file;
    }

    void awaitFiles() {
        settle();
        await("files to be read or written", () -> !window.isBusy());
        settle();
    }

    Viewport view() {
        return window.views().main();
    }

    SceneObject object(String name) {
        return ask(() -> editor.document().find(name).orElseThrow());
    }

    Vec3 positionOf(String name) {
        return ask(() ->
                editor.document().find(name).orElseThrow().worldFromModel().column(3));
    }

    static Vec2 pixelOf(Viewport viewport, Vec3 point) {
        return ask(() -> viewport.rig().camera().pixelOf(point).orElseThrow());
    }

    Vec2 pixelOf(String name) {
        return pixelOf(view(), positionOf(name));
    }

    List<String> selected() {
        return ask(() -> editor.selection().objects().stream()
                .map(SceneObject::name)
                .sorted()
                .toList());
    }

    List<String> names() {
        return ask(() ->
                editor.document().objects().stream().map(SceneObject::name).toList());
    }

    List<String> steps() {
        return ask(() -> editor.history().labels());
    }

    void select(String... names) {
        List<SceneObject> objects = Stream.of(names).map(this::object).toList();
        run(() -> editor.document().select(Selection.of(objects)));
        settle();
    }

    /** Every node that can be seen, in the window and in its popups. */
    static Stream<Node> visibleNodes() {
        return Window.getWindows().stream()
                .flatMap(shown -> visibleBelow(shown.getScene().getRoot()));
    }

    static Stream<Node> visibleBelow(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        Stream<Node> children =
                node instanceof Parent parent ? parent.getChildrenUnmodifiable().stream() : Stream.empty();
        return Stream.concat(Stream.of(node), children.flatMap(WindowTest::visibleBelow));
    }

    /** Waits for the topmost visible node that passes a test. */
    static Node find(String what, Predicate<Node> test) {
        await(what, () -> visibleNodes().anyMatch(test));
        return ask(() ->
                visibleNodes().filter(test).reduce((lower, upper) -> upper).orElseThrow());
    }

    /** The control that has some text or that accessible name. */
    static Node named(String name) {
        return find(
                name,
                node -> name.equals(node.getAccessibleText())
                        || (node instanceof Labeled labeled && name.equals(labeled.getText())));
    }

    static void awaitText(String part) {
        find(
                "the text “" + part + "”",
                node -> node instanceof Label label
                        && String.valueOf(label.getText()).contains(part));
    }

    static Vec2 middleOf(Node node) {
        return ask(() -> new Vec2(
                node.getLayoutBounds().getCenterX(), node.getLayoutBounds().getCenterY()));
    }

    static void click(Node node) {
        // A control that has just appeared has no place until the next layout.
        settle();
        click(node, middleOf(node));
    }

    static void push(KeyCode... keys) {
        robot.push(keys);
        settle();
    }

    /** Types into the field that has the focus. */
    static void type(String text) {
        robot.write(text, 0);
        settle();
    }

    static void enter(String field, String text) {
        click(named(field));
        type(text);
        push(KeyCode.ENTER);
    }

    /** Runs the action that a path of menu names leads to. */
    void choose(String... path) {
        run(() -> window.commands().listed().stream()
                .filter(entry -> Stream.concat(
                                entry.path().stream(), Stream.of(entry.command().label()))
                        .toList()
                        .equals(List.of(path)))
                .findFirst()
                .orElseThrow()
                .command()
                .run());
        awaitFiles();
    }

    private final class ScriptedChoosers implements Choosers {
        @Override
        public List<Path> toRead(String title, FileType type, boolean several) {
            return Stream.ofNullable(answers.poll()).toList();
        }

        @Override
        public Optional<Path> toWrite(String title, FileType type, String suggestedName) {
            proposedName = suggestedName;
            return Optional.ofNullable(answers.poll());
        }
    }
}
