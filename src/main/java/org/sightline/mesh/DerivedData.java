package org.sightline.mesh;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * What has been computed from one mesh, by type. Any thread may ask, and waits only for another that is computing the
 * very same thing. An edit never waits: what was being computed while vertices moved is computed again.
 */
final class DerivedData {
    private final Map<Class<?>, Object> values = new ConcurrentHashMap<>(4);
    private final Map<Class<?>, Object> locks = new ConcurrentHashMap<>(4);
    private long edits;

    <T> T get(Class<T> type, Mesh mesh, Function<Mesh, T> compute) {
        Object known = values.get(type);
        return type.cast(known != null ? known : derive(type, mesh, compute));
    }

    boolean has(Class<?> type) {
        return values.containsKey(type);
    }

    /** Runs a change of the vertices, and tells the followers. */
    synchronized void edit(Runnable change, int[] movedTriangles) {
        edits++;
        change.run();
        for (Object value : values.values()) {
            if (value instanceof Mesh.Follower follower) {
                follower.trianglesMoved(movedTriangles);
            }
        }
    }

    private Object derive(Class<?> type, Mesh mesh, Function<Mesh, ?> compute) {
        synchronized (locks.computeIfAbsent(type, unused -> new Object())) {
            Object value;
            while ((value = values.get(type)) == null) {
                long before = edits();
                keepUnlessEdited(type, compute.apply(mesh), before);
            }
            return value;
        }
    }

    private synchronized long edits() {
        return edits;
    }

    private synchronized void keepUnlessEdited(Class<?> type, Object value, long editsBefore) {
        if (edits == editsBefore) {
            values.put(type, value);
        }
    }
}
