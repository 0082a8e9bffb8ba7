package org.sightline.view.overlay;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.camera.Navigation;
import org.sightline.math.Ray;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.tool.overlay.OverlayColors;
import org.sightline.view.toolkit.Fx;
import org.sightline.workspace.CameraRig;

/** A cube that turns with the view. A click on a face, an edge or a corner looks from there, a drag orbits, and the caption switches the lens. Seen face-on, it has arrows to the four faces beside. */
public final class ViewCube {
    public static final double SIZE = 96;

    private static final double HALF_SIDE = 23;
    private static final Vec2 MIDDLE = new Vec2(SIZE / 2, SIZE / 2);
    private static final List<String> NAMES = List.of("Left", "Right", "Bottom", "Top", "Back", "Front");

    public final Canvas canvas = new Canvas(SIZE, SIZE + 16);
    private final CameraRig rig;
    private @Nullable Vec2 mouse;
    private Vec2 last = new Vec2(0, 0);
    private boolean dark = true;
    private List<Object> painted = List.of();

    public ViewCube(CameraRig rig) {
        this.rig = rig;
        canvas.setId("view-cube");
        canvas.setManaged(false);
        canvas.setAccessibleText("View cube. The View menu has the same views.");
        canvas.addEventHandler(MouseEvent.ANY, event -> {
            Vec2 now = new Vec2(event.getX(), event.getY());
            if (event.getEventType() == MouseEvent.MOUSE_DRAGGED && !event.isStillSincePress()) {
                rig.set(Navigation.orbit(
                        rig.camera(), rig.camera().target(), now.minus(last).times(2)));
            }
            last = now;
            mouse = (event.getEventType() == MouseEvent.MOUSE_EXITED
                            || event.getEventType() == MouseEvent.MOUSE_DRAGGED)
                    ? null
                    : now;
            if (event.getEventType() == MouseEvent.MOUSE_CLICKED
                    && event.getButton() == MouseButton.PRIMARY
                    && event.isStillSincePress()) {
                directionUnderMouse().ifPresent(rig::viewFrom);
                if (isOnCaption()) {
                    rig.toggleProjection();
                }
            }
            canvas.setCursor(isOnCaption() || directionUnderMouse().isPresent() ? Cursor.HAND : Cursor.DEFAULT);
            paint();
            event.consume();
        });
    }

    public void setDark(boolean value) {
        dark = value;
    }

    public void paint() {
        Camera camera = rig.camera();
        Optional<Vec3> lit = directionUnderMouse();
        List<Object> state = List.of(camera.orientation(), camera.isPerspective(), lit, isOnCaption(), dark);
        if (state.equals(painted)) {
            return;
        }
        painted = state;
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        pen.setTextAlign(TextAlignment.CENTER);
        pen.setTextBaseline(VPos.CENTER);
        pen.setFont(Font.font(11));
        for (int face = 0; face < 6; face++) {
            Vec3 normal = Vec3.axis(face / 2).times(face % 2 == 0 ? -1 : 1);
            if (normal.dot(camera.forward()) < -0.02) {
                paintFace(pen, camera, face, normal, lit.filter(direction -> direction.dot(normal) > 0));
            }
        }
        arrows().forEach(arrow -> paintArrow(pen, arrow, lit.equals(Optional.of(faceAt(arrow)))));
        pen.setFill(Color.web(dark ? "#282D36" : "#E4E8EE", 0.85));
        pen.fillRoundRect(4, SIZE - 7, SIZE - 8, 18, 9, 9);
        pen.setFill(isOnCaption() ? Fx.color(OverlayColors.axis(2)) : Color.web(dark ? "#AEB7C4" : "#4A5361"));
        pen.fillText(camera.isPerspective() ? "Perspective" : "Orthographic", SIZE / 2, SIZE + 2);
    }

    private void paintArrow(GraphicsContext pen, Vec2 arrow, boolean lit) {
        Vec2 base = MIDDLE.plus(arrow.times(HALF_SIDE + 7));
        Vec2 tip = base.plus(arrow.times(8));
        pen.setFill(lit ? Fx.color(OverlayColors.HOVERED) : Color.web(dark ? "#AEB7C4" : "#4A5361"));
        pen.fillPolygon(
                new double[] {base.x() - 7 * arrow.y(), base.x() + 7 * arrow.y(), tip.x()},
                new double[] {base.y() + 7 * arrow.x(), base.y() - 7 * arrow.x(), tip.y()},
                3);
    }

    /** Their directions on the screen; none unless only one face shows. */
    private Stream<Vec2> arrows() {
        Vec3 forward = rig.camera().forward();
        return IntStream.range(0, 3).anyMatch(axis -> Math.abs(forward.get(axis)) > 0.999)
                ? Stream.of(new Vec2(1, 0), new Vec2(-1, 0), new Vec2(0, 1), new Vec2(0, -1))
                : Stream.empty();
    }

    private Vec3 faceAt(Vec2 arrow) {
        Vec3 aside =
                rig.camera().right().times(arrow.x()).minus(rig.camera().up().times(arrow.y()));
        int axis = Collections.max(List.of(0, 1, 2), Comparator.comparingDouble(each -> Math.abs(aside.get(each))));
        return Vec3.ZERO.with(axis, Math.signum(aside.get(axis)));
    }

    private void paintFace(GraphicsContext pen, Camera camera, int face, Vec3 normal, Optional<Vec3> lit) {
        Camera squareOn = Camera.lookingAt(normal, Vec3.ZERO);
        Vec3 across = camera.eyeFromWorld().direction(squareOn.right());
        Vec3 up = camera.eyeFromWorld().direction(squareOn.up());
        Vec3 middle = camera.eyeFromWorld().direction(normal).times(HALF_SIDE);
        pen.save();
        pen.transform(across.x(), -across.y(), -up.x(), up.y(), SIZE / 2 + middle.x(), SIZE / 2 - middle.y());
        Color base = Color.web(dark ? "#4B5463" : "#FFFFFF").interpolate(Fx.color(OverlayColors.axis(face / 2)), 0.16);
        pen.setFill(base.deriveColor(0, 1, 0.8 + 0.2 * middle.z() / HALF_SIDE, 1));
        pen.fillRect(-HALF_SIDE, -HALF_SIDE, 2 * HALF_SIDE, 2 * HALF_SIDE);
        lit.ifPresent(direction -> {
            double[] x = patch(direction.dot(squareOn.right()));
            double[] y = patch(-direction.dot(squareOn.up()));
            pen.setFill(Fx.color(OverlayColors.HOVERED.withOpacity(0.7)));
            pen.fillRect(x[0], y[0], x[1], y[1]);
        });
        pen.setStroke(Color.web(dark ? "#8B95A5" : "#7C8696"));
        pen.strokeRect(-HALF_SIDE, -HALF_SIDE, 2 * HALF_SIDE, 2 * HALF_SIDE);
        pen.setFill(Color.web(dark ? "#F1F3F5" : "#22272E"));
        pen.fillText(NAMES.get(face), 0, 0);
        pen.restore();
    }

    /** The start and the length of a face's low rim, middle or high rim. */
    private static double[] patch(double side) {
        double rim = 0.3 * HALF_SIDE;
        return Math.abs(side) < 0.5
                ? new double[] {rim - HALF_SIDE, 2 * (HALF_SIDE - rim)}
                : new double[] {side < 0 ? -HALF_SIDE : HALF_SIDE - rim, rim};
    }

    private boolean isOnCaption() {
        return mouse != null && mouse.y() > SIZE - 6;
    }

    /** The face, edge or corner under the mouse, as a vector of −1, 0 and 1. */
    private Optional<Vec3> directionUnderMouse() {
        if (mouse == null) {
            return Optional.empty();
        }
        Vec2 at = mouse;
        Optional<Vec2> arrow = arrows().filter(way -> at.distanceTo(MIDDLE.plus(way.times(HALF_SIDE + 11))) < 9)
                .findFirst();
        if (arrow.isPresent()) {
            return arrow.map(this::faceAt);
        }
        Camera camera = rig.camera();
        Ray ray = Ray.from(
                camera.worldFromEye()
                        .direction(new Vec3((mouse.x() - SIZE / 2) / HALF_SIDE, (SIZE / 2 - mouse.y()) / HALF_SIDE, 0)),
                camera.forward());
        return IntStream.range(0, 3)
                .mapToObj(axis -> ray.at(ray.meetPlane(
                        Vec3.axis(axis).times(-Math.signum(ray.direction().get(axis))), Vec3.axis(axis))))
                .filter(point -> IntStream.range(0, 3).allMatch(axis -> Math.abs(point.get(axis)) < 1 + 1e-9))
                .findFirst()
                .map(point -> new Vec3((int) (point.x() / 0.7), (int) (point.y() / 0.7), (int) (point.z() / 0.7)))
                .filter(direction -> direction.length() > 0);
    }
}
