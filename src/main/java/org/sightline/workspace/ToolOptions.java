package org.sightline.workspace;

import org.sightline.brick.StudGrid;
import org.sightline.event.Listeners;
import org.sightline.event.Registration;
import org.sightline.event.Watched;

/** The choices that shape gestures. Steps and radii are above 0. */
public final class ToolOptions {
    private final Listeners<ToolOptions> listeners = new Listeners<>();

    public final Watched<Boolean> lasso = option(false);
    public final Watched<Boolean> contained = option(false);
    public final Watched<Boolean> visibleOnly = option(false);
    public final Watched<Boolean> localAxes = option(false);
    public final Watched<Pivot> pivot = option(Pivot.SELECTION_CENTER);
    public final Watched<Boolean> snapping = option(false);
    public final Watched<SnapMode> snapMode = option(SnapMode.GRID);
    public final Watched<Boolean> alignToSurface = option(false);
    /** Whether {@link #gridStep} holds. If not, the step is that of the grid as it is drawn. */
    public final Watched<Boolean> gridFixed = option(false);

    public final Watched<Double> gridStep = option(0.25);
    /** Bricks go by this grid instead, and snap to it unless told not to. */
    public final Watched<StudGrid> studGrid = option(StudGrid.STUDS);

    public final Watched<Double> degreeStep = option(15.0);
    public final Watched<Double> scaleStep = option(0.1);
    public final Watched<Boolean> softSelection = option(false);
    public final Watched<Double> softRadius = option(1.0);
    public final Watched<Boolean> trackball = option(false);

    /** Whether all scrolling is taken for two fingers on a trackpad, for systems that do not tell. */
    public final Watched<Boolean> trackpad = option(false);

    public final Watched<Boolean> rearSides = option(false);
    public final Watched<Boolean> keepProportions = option(false);

    /** The listener runs after any option changes. */
    public Registration addListener(Runnable listener) {
        return listeners.add(listener);
    }

    private <T> Watched<T> option(T initial) {
        Watched<T> option = new Watched<>(initial);
        option.addListener(value -> listeners.fire(this));
        return option;
    }
}
