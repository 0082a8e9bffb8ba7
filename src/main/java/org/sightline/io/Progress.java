package org.sightline.io;

/** Hears how far a read or a write has come, on the thread that does it. */
@FunctionalInterface
public interface Progress {
    Progress NONE = fraction -> {};

    /**
     * Called often, with a fraction from 0 to 1 that never falls. Throwing {@link
     * java.util.concurrent.CancellationException} stops the work and leaves nothing behind.
     */
    void report(double fraction);
}
