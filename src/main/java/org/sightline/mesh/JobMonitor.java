package org.sightline.mesh;

/** Hears how far a long operation on meshes has come, and is the way to stop it. Any thread may report. */
@FunctionalInterface
public interface JobMonitor {
    JobMonitor NONE = fraction -> {};

    /** Takes a fraction from 0 to 1, and throws {@link java.util.concurrent.CancellationException} to stop the work. */
    void reached(double fraction);

    /** The monitor of a stage that runs from one fraction of this work to another. */
    default JobMonitor stage(double from, double to) {
        return fraction -> reached(from + fraction * (to - from));
    }
}
