package org.sightline.view;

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
import org.sightline.tool.Sketch;

/** A sketch on a canvas. The canvas is touched only when the drawing differs from the last. */
final class CanvasSketch implements Sketch {
    private sealed interface Stroke {}

    private record Line(List<Vec2> points, Rgba ink, double width, boolean dashed) implements Stroke {}

    private record Area(List<Vec2> points, Rgba ink) implements Stroke {}

    private record Dot(Vec2 center, double radius, Rgba ink) implements Stroke {}

    private record Plate(Vec2 beside, String text) implements Stroke {}

    /** A dark edge that keeps every colour readable on any background. */
    private static final Color HALO = Color.gray(0, 0.35);

    final Canvas canvas = new Canvas();
    private final Text ruler = new Text();
    private List<Stroke> strokes = new ArrayList<>();
    private List<Stroke> painted = List.of();

    CanvasSketch() {
        canvas.setManaged(false);
        canvas.setMouseTransparent(true);
        ruler.setFont(Font.font(12));
    }

    @Override
    public void line(List<Vec2> points, Rgba ink, double width) {
        strokes.add(new Line(List.copyOf(points), ink, width, false));
    }

    @Override
    public void dashedLoop(List<Vec2> points, Rgba ink) {
        strokes.add(new Line(List.copyOf(points), ink, 1.25, true));
    }

    @Override
    public void fill(List<Vec2> points, Rgba ink) {
        strokes.add(new Area(List.copyOf(points), ink));
    }

    @Override
    public void dot(Vec2 center, double radius, Rgba ink) {
        strokes.add(new Dot(center, radius, ink));
    }

    @Override
    public void label(Vec2 beside, String text) {
        strokes.add(new Plate(beside, text));
    }

    /** Shows what has been sketched since the last time. */
    void flush(double width, double height) {
        if (!strokes.equals(painted) || width != canvas.getWidth() || height != canvas.getHeight()) {
            canvas.setWidth(width);
            canvas.setHeight(height);
            canvas.setVisible(!strokes.isEmpty());
            GraphicsContext pen = canvas.getGraphicsContext2D();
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
            pen.setStroke(HALO.deriveColor(0, 1, 1, line.ink.opacity()));
            pen.stroke();
            pen.setLineDashes(line.dashed ? new double[] {5, 4} : new double[0]);
            pen.setLineWidth(line.width);
            pen.setStroke(Fx.color(line.ink));
            pen.stroke();
        } else if (stroke instanceof Area area) {
            trace(pen, area.points, true);
            pen.setFill(Fx.color(area.ink));
            pen.fill();
        } else if (stroke instanceof Dot dot) {
            disc(pen, dot.center, dot.radius + 1, HALO);
            disc(pen, dot.center, dot.radius, Fx.color(dot.ink));
        } else if (stroke instanceof Plate plate) {
            ruler.setText(plate.text);
            double width = ruler.getLayoutBounds().getWidth() + 14;
            double x = Math.rint(Math.max(2, Math.min(plate.beside.x() + 8, canvas.getWidth() - width - 2)));
            double y = Math.rint(Math.max(2, Math.min(plate.beside.y() + 8, canvas.getHeight() - 24)));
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
