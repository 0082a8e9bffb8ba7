package org.sightline.app.ui;

import java.util.function.DoubleUnaryOperator;

/** One change to a number, or to the same number of several things, shown while it is being made. */
public interface Adjustment {
    /** Replaces what was shown before: the change applies to each value as it was at the start. */
    void show(DoubleUnaryOperator change);

    void commit();
}
