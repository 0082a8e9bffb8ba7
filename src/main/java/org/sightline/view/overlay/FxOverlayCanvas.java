package org.sightline.view.overlay;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.FillRule;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.sightline.math.Vec2;
import org.sightline.scene.Rgba;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.view.toolkit.Fx;

/** Draws on a JavaFX canvas, which is touched only when the drawing differs from the last. */
final class FxOverlayCanvas implements OverlayCanvas {
    private sealed interface Stroke {}

    private record Line(List<Vec2> points, Rgba color, double width, boolean dashed) implements Stroke {}

    private record Area(List<Vec2> points, Rgba color) implements Stroke {}

    private record Dot(Vec2 center, double radius, Rgba color) implements Stroke {}

    private record Plate(Vec2 beside, String text) implements Stroke {}

    /** A dark edge that keeps every colour readable on any background. */
    private static final Color HALO = Color.gray(0, 0.35);

    final Canvas node = new Canvas();
    OverlayStyle style = OverlayStyle.DEFAULT;
    private final Text ruler = new Text();
    private List<Stroke> strokes = new ArrayList<>();
    private List<Stroke> painted = List.of();

    FxOverlayCanvas() {
        node.setManaged(false);
        node.setMouseTransparent(true);
        ruler.setFont(Font.font(12));
    }

    @Override
    public void line(List<Vec2> points, Rgba color, double width) {
        strokes.add(new Line(List.copyOf(points), style.color(color), width, false));
    }

    @Override
    public void dashedLoop(List<Vec2> points, Rgba color) {
        strokes.add(new Line(List.copyOf(points), style.color(color), 1.25, true));
    }

    @Override
    public void fill(List<Vec2> points, Rgba color) {
        strokes.add(new Area(List.copyOf(points), style.color(color)));
    }

    @Override
    public void dot(Vec2 center, double radius, Rgba color) {
        strokes.add(new Dot(center, radius, style.color(color)));
    }

    @Override
    public void label(Vec2 beside, String text) {
        strokes.add(new Plate(beside, style.label(text)));
    }

    /** Shows what has been drawn since the last time. */
    void flush(double width, double height) {
        if (!strokes.equals(painted) || width != node.getWidth() || height != node.getHeight()) {
            node.setWidth(width);
            node.setHeight(height);
            node.setVisible(!strokes.isEmpty());
            GraphicsContext pen = node.getGraphicsContext2D();
            pen.clearRect(0, 0, width, height);
            pen.setLineCap(StrokeLineCap.ROUND);
            pen.setLineJoin(StrokeLineJoin.ROUND);
            pen.setFillRule(FillRule.EVEN_ODD);
            strokes.forEach(stroke -> paint(pen, stroke));
        }
        painted = strokes;
        strokes = new ArrayList<>();
    }

    private void paint(GraphicsContext pen, Stroke stroke) {
        if (stroke instanceof Line line) {
            trace(pen, line.points, line.dashed);
            pen.setLineDashes();
            pen.setLineWidth(line.width + 1.5);
            pen.setStroke(HALO.deriveColor(0, 1, 1, line.color.opacity()));
            pen.stroke();
            pen.setLineDashes(line.dashed ? new double[] {5, 4} : new double[0]);
            pen.setLineWidth(line.width);
            pen.setStroke(Fx.color(line.color));
            pen.stroke();
        } else if (stroke instanceof Area area) {
            trace(pen, area.points, true);
            pen.setFill(Fx.color(area.color));
            pen.fill();
        } else if (stroke instanceof Dot dot) {
            disc(pen, dot.center, dot.radius + 1, HALO);
            disc(pen, dot.center, dot.radius, Fx.color(dot.color));
        } else if (stroke instanceof Plate plate) {
            ruler.setText(plate.text);
            double width = ruler.getLayoutBounds().getWidth() + 14;
            double x = Math.rint(Math.max(2, Math.min(plate.beside.x() + 8, node.getWidth() - width - 2)));
            double y = Math.rint(Math.max(2, Math.min(plate.beside.y() + 8, node.getHeight() - 24)));
            pen.setFill(Color.web("#14181F", 0.86));
            pen.fillRoundRect(x, y, width, 22, 8, 8);
            pen.setFill(Color.WHITE);
            pen.setFont(ruler.getFont());
            pen.fillText(plate.text, x + 7, y + 15.5);
        }
    }

    private static void disc(GraphicsContext pen, Vec2 center, double radius, Color color) {
        pen.setFill(color);
        pen.fillOval(center.x() - radius, center.y() - radius, 2 * radius, 2 * radius);
    }

    private static void trace(GraphicsContext pen, List<Vec2> points, boolean closed) {
        pen.beginPath();
        points.stream().limit(1).forEach(point -> pen.moveTo(point.x(), point.y()));
        points.stream().skip(1).forEach(point -> pen.lineTo(point.x(), point.y()));
        if (closed) {
            pen.closePath();
        }
    }
}
