package org.sightline.workspace;

import org.sightline.camera.Camera;
import org.sightline.scene.LengthUnit;

/** The spacing of the ground grid, which the grid is drawn with and snapping and nudging follow. */
public final class GridSpacing {
    /** The most lines of the finest spacing that cross the view. */
    public static final int MOST_LINES = 60;

    private GridSpacing() {}

    /** How much of the ground a camera sees, in metres. */
    public static double span(Camera camera) {
        return camera.lens()
                .heightAt(Math.max(camera.focus(), Math.abs(camera.eye().y())));
    }

    /** In metres; a power of ten in the unit. */
    public static double finest(Camera camera, LengthUnit unit) {
        return unit.metres() * Math.pow(10, Math.ceil(Math.log10(span(camera) / unit.metres() / MOST_LINES)));
    }
}
