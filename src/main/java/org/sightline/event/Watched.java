package org.sightline.event;

import java.util.function.Consumer;
import java.util.stream.Stream;

/** A value that tells its listeners when it changes. */
public final class Watched<T> {
    private final Listeners<T> listeners = new Listeners<>();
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
            listeners.fire(next);
        }
    }

    public Registration addListener(Consumer<T> listener) {
        return listeners.add(listener);
    }

    /** Runs one listener after a change to any of some values. */
    public static Registration onAny(Runnable listener, Watched<?>... values) {
        return Registration.all(
                Stream.of(values).map(value -> value.listeners.add(listener)).toArray(Registration[]::new));
    }
}
