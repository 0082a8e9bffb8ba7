package org.sightline.app.window;

import org.sightline.event.Registration;
import org.sightline.event.Watched;
import org.sightline.view.scene.DrawStyle;

/** How the views and the window look. */
public final class ViewOptions {
    public final Watched<DrawStyle> drawStyle = new Watched<>(DrawStyle.SHADED);
    public final Watched<Boolean> grid = new Watched<>(true);
    public final Watched<Boolean> quad = new Watched<>(false);
    public final Watched<Boolean> dark = new Watched<>(true);

    /** The listener runs after any option changes. */
    Registration addListener(Runnable listener) {
        return Watched.onAny(listener, drawStyle, grid, quad, dark);
    }
}
