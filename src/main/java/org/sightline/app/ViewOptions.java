package org.sightline.app;

import java.util.stream.Stream;
import org.sightline.tool.Watched;
import org.sightline.view.DrawStyle;

/** How the views and the window look. */
final class ViewOptions {
    final Watched<DrawStyle> drawStyle = new Watched<>(DrawStyle.SHADED);
    final Watched<Boolean> grid = new Watched<>(true);
    final Watched<Boolean> quad = new Watched<>(false);
    final Watched<Boolean> dark = new Watched<>(true);

    /** The listener runs after any option changes. */
    void addListener(Runnable listener) {
        Stream.of(drawStyle, grid, quad, dark).forEach(option -> option.addListener(value -> listener.run()));
    }
}
