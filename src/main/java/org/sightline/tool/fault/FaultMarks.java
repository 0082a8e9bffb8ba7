package org.sightline.tool.fault;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Box3;
import org.sightline.math.Vec2;
import org.sightline.mesh.check.FaultKind;
import org.sightline.pick.index.Scope;
import org.sightline.pick.ray.Hit;
import org.sightline.pick.screen.Rectangle;
import org.sightline.scene.Rgba;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.tool.overlay.WorldCanvas;
import org.sightline.workspace.Editor;
import org.sightline.workspace.FaultPlace;

/** The marks of faults as one camera sees them. They show through the model, fainter where it hides them. */
public final class FaultMarks {
    static final double BUTTON = 8;

    /** A frame draws no more than this, so that a mesh with faults all over can still be turned. Zooming in shows the rest. */
    private static final int MOST_DOTS = 240;

    private static final int MOST_LINES = 1200;

    /** Of the dots of one kind in a square so many pixels wide, only the first is drawn. */
    private static final int CELL = 18;

    /** A place in view, and about how many pixels it is across. */
    record Mark(FaultPlace place, Vec2 pixel, double pixels) {}

    private record Cell(FaultKind kind, int column, int row) {}

    private final Editor editor;
    private final Camera camera;
    private final List<Mark> marks = new ArrayList<>();

    FaultMarks(Editor editor, Camera camera) {
        this.editor = editor;
        this.camera = camera;
        List<FaultPlace> places = editor.repairs().marks.get();
        long kinds = places.stream().map(FaultPlace::kind).distinct().count();
        Map<FaultKind, Integer> counts = new EnumMap<>(FaultKind.class);
        Set<Cell> cells = new HashSet<>();
        Stream.concat(editor.repairs().chosen.get().stream(), places.stream()).forEach(place -> {
            Mark mark = counts.getOrDefault(place.kind(), 0) * kinds < MOST_DOTS && place.isCurrent()
                    ? markOf(place)
                    : null;
            if (mark != null
                    && (cells.add(new Cell(place.kind(), (int) mark.pixel.x() / CELL, (int) mark.pixel.y() / CELL))
                            || (mark.pixels > 2 * CELL && !isChosen(place)))) {
                counts.merge(place.kind(), 1, Integer::sum);
                marks.add(mark);
            }
        });
    }

    public static Rgba colorOf(FaultKind kind) {
        return Rgba.rgb(
                switch (kind) {
                    case HOLE -> 0xFF3B47;
                    case CRACK -> 0x22E5EE;
                    case FLIPPED -> 0x3D8BFD;
                    case DOUBLED -> 0xFFE94D;
                    case CROWDED -> 0xA56BFF;
                    case SLIVER -> 0x94D82D;
                    case INTERSECTION -> 0xFF5CD6;
                    case LOOSE_SHELL -> 0xADB5BD;
                });
    }

    /** The hole whose button is at a pixel. */
    Optional<Mark> holeAt(Vec2 pixel) {
        return marks.stream()
                .filter(mark -> mark.place.kind() == FaultKind.HOLE && mark.pixel.distanceTo(pixel) <= BUTTON + 3)
                .min(Comparator.comparingDouble(mark -> mark.pixel.distanceTo(pixel)));
    }

    void draw(OverlayCanvas canvas, @Nullable Mark hovered) {

        // While one fault is being looked at, those of other kinds are mere dots.
        Optional<FaultKind> chosen = editor.repairs().chosen.get().map(FaultPlace::kind);
        Predicate<Mark> outlined = mark -> mark.pixels > 6
                && (mark.place.kind() == FaultKind.LOOSE_SHELL
                        ? isChosen(mark.place)
                        : chosen.map(mark.place.kind()::equals).orElse(true));
        int share =
                MOST_LINES / Math.max(1, (int) marks.stream().filter(outlined).count());
        // Backwards, so that the gravest kinds and the chosen place lie on top.
        for (int i = marks.size() - 1; i >= 0; i--) {
            Mark mark = marks.get(i);
            boolean stressed = mark.equals(hovered) || isChosen(mark.place);
            Rgba color = colorOf(mark.place.kind()).withOpacity(stressed || !isHidden(mark) ? 1 : 0.45);
            if (outlined.test(mark)) {
                outline(canvas, mark.place, stressed ? MOST_LINES / 2 : Math.max(share, 6), color, stressed ? 3 : 1.75);
            }
            if (mark.place.kind() == FaultKind.HOLE) {
                button(canvas, mark.pixel, color);
            } else if (mark.pixels < 3 * CELL || !outlined.test(mark)) {
                canvas.dot(mark.pixel, stressed ? 5 : 3.5, color);
            }
        }
        if (hovered != null) {
            canvas.label(hovered.pixel, "Click to fill this hole");
        }
    }

    /** With more sides than lines to spend, a hole's rim cuts corners and any other place shows a sample. */
    private void outline(OverlayCanvas canvas, FaultPlace place, int lines, Rgba color, double width) {
        int step = (place.sideCount() + lines - 1) / lines;
        int[] sides = IntStream.iterate(0, side -> side < place.sideCount(), side -> side + step)
                .toArray();
        boolean loop = place.kind() == FaultKind.HOLE;
        // One stroke looks smoother than many, but only segments are clipped to the view.
        List<Vec2> rim = IntStream.rangeClosed(0, loop ? sides.length : -1)
                .mapToObj(i -> camera.pixelOf(place.start(sides[i % sides.length])))
                .flatMap(Optional::stream)
                .filter(pixel -> Rectangle.of(camera).contains(pixel.x(), pixel.y()))
                .toList();
        if (rim.size() > sides.length) {
            canvas.line(rim, color, width);
            return;
        }
        WorldCanvas world = new WorldCanvas(canvas, camera);
        for (int side : sides) {
            world.segment(
                    place.start(side),
                    place.end(loop ? Math.min(side + step, place.sideCount()) - 1 : side),
                    color,
                    width);
        }
    }

    private static void button(OverlayCanvas canvas, Vec2 center, Rgba color) {
        canvas.dot(center, BUTTON - 1, color);
        for (Vec2 arm : List.of(new Vec2(3.5, 0), new Vec2(0, 3.5))) {
            canvas.line(List.of(center.minus(arm), center.plus(arm)), Rgba.WHITE.withOpacity(color.opacity()), 1.5);
        }
    }

    /** Null if none of it can be in view. */
    private @Nullable Mark markOf(FaultPlace place) {
        Box3 bounds = place.bounds();
        Vec2 pixel = camera.pixelOf(bounds.center()).orElse(null);
        if (pixel == null) {
            return null;
        }
        double pixels = bounds.size().length() / camera.unitsPerPixel(camera.depthOf(bounds.center()));
        boolean inView = Math.abs(pixel.x() - camera.width() / 2) < (camera.width() + pixels) / 2
                && Math.abs(pixel.y() - camera.height() / 2) < (camera.height() + pixels) / 2;
        return inView ? new Mark(place, pixel, pixels) : null;
    }

    private boolean isChosen(FaultPlace place) {
        return editor.repairs().chosen.get().equals(Optional.of(place));
    }

    private boolean isHidden(Mark mark) {
        Box3 bounds = mark.place.bounds();
        Hit hit = editor.queries().rays().firstSurface(camera, mark.pixel, Scope.SHOWN);
        return hit != null
                && camera.depthOf(hit.point())
                        < camera.depthOf(bounds.center()) - bounds.size().length() / 2;
    }
}
