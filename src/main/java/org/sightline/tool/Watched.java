package org.sightline.tool;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** A value that tells its listeners when it changes. */
public final class Watched<T> {
    private final List<Consumer<T>> listeners = new CopyOnWriteArrayList<>();
    private T value;

    public Watched(T value) {
        this.value = value;
    }

    public T get() {
        return value;
    }

    public void set(T next) {
        if (!value.equals(next)) {
            value = next;
            listeners.forEach(listener -> listener.accept(next));
        }
    }

    public void addListener(Consumer<T> listener) {
        listeners.add(listener);
    }
}
