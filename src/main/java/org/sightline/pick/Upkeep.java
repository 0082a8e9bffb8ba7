package org.sightline.pick;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.sightline.spatial.Rebuildable;

/** Rebuilds worn hierarchies: at once or, if there is a way back to the thread that queries them, large ones on another. */
final class Upkeep {
    /** Fewer primitives than this take a millisecond or two. */
    private static final int LARGE = 10_000;

    private final Set<Rebuildable> underWay = new HashSet<>();
    private @Nullable Executor home;

    void setHome(Executor value) {
        home = value;
    }

    boolean sendsAway(int primitives) {
        return home != null && primitives >= LARGE;
    }

    boolean isRebuilding(Rebuildable owner) {
        return underWay.contains(owner);
    }

    void tend(Rebuildable owner) {
        if (!owner.isWorn() || isRebuilding(owner)) {
            return;
        }
        Executor back = home;
        if (back == null || !sendsAway(owner.size())) {
            owner.planRebuild().get().run();
            return;
        }
        underWay.add(owner);
        CompletableFuture<Runnable> rebuilt = CompletableFuture.supplyAsync(owner.planRebuild());
        var unused = rebuilt.whenComplete((result, failure) -> back.execute(() -> {
            underWay.remove(owner);
            // A failure is thrown here, where it is reported.
            rebuilt.join().run();
            tend(owner);
        }));
    }
}
