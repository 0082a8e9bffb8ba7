package org.sightline.api;

import org.sightline.view.toolkit.Graphics3d;

/** Start-up. It is apart from {@link WorldView} because merely loading a node's class starts JavaFX's renderer. */
public final class Sightline {
    private Sightline() {}

    /**
     * Lets JavaFX use OpenGL drivers that it does not know, as on virtual machines, where it otherwise draws no 3D.
     * Call it first in a {@code main} whose class does not extend {@code Application}. Passing
     * {@code -Dprism.forceGPU=true} to Java does as well.
     */
    public static void enable3d() {
        Graphics3d.prepare();
    }
}
