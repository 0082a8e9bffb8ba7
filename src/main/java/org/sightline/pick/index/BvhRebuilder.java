package org.sightline.pick.index;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.sightline.spatial.Rebuildable;

/**
 * Rebuilds degraded hierarchies: at once or, if there is a way back to the thread that queries them, large ones on
 * another thread. That works on a copy while the degraded one answers, and the result is put to use between two events.
 */
final class BvhRebuilder {
    /** Fewer primitives than this take a millisecond or two. */
    private static final int LARGE = 10_000;

    private final Set<Rebuildable> underWay = new HashSet<>();
    private @Nullable Executor owningThread;

    void setOwningThread(Executor value) {
        owningThread = value;
    }

    boolean rebuildsInBackground(int primitives) {
        return owningThread != null && primitives >= LARGE;
    }

    boolean isRebuilding(Rebuildable owner) {
        return underWay.contains(owner);
    }

    void rebuildIfNeeded(Rebuildable owner) {
        if (!owner.needsRebuild() || isRebuilding(owner)) {
            return;
        }
        Executor back = owningThread;
        if (back == null || !rebuildsInBackground(owner.size())) {
            owner.planRebuild().get().run();
            return;
        }
        underWay.add(owner);
        CompletableFuture<Runnable> rebuilt = CompletableFuture.supplyAsync(owner.planRebuild());
        var unused = rebuilt.whenComplete((result, failure) -> back.execute(() -> {
            underWay.remove(owner);
            // A failure is thrown here, where it is reported.
            rebuilt.join().run();
            rebuildIfNeeded(owner);
        }));
    }
}
