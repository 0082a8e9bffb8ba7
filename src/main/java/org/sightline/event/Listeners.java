package org.sightline.event;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** The listeners to one kind of event. They may add and remove listeners while they are being told of one. */
public final class Listeners<T> {
    private final List<Entry> entries = new CopyOnWriteArrayList<>();

    public Registration add(Consumer<? super T> listener) {
        Entry entry = new Entry(listener);
        entries.add(entry);
        return entry;
    }

    /** For a listener that needs to know only that something happened. */
    public Registration add(Runnable listener) {
        return add(event -> listener.run());
    }

    /** Tells the listeners, in the order in which they were added. */
    public void fire(T event) {
        for (Entry entry : entries) {
            // The loop runs over a snapshot, which may hold one that an earlier listener has just removed.
            if (!entry.removed) {
                entry.listener.accept(event);
            }
        }
    }

    private final class Entry implements Registration {
        final Consumer<? super T> listener;
        boolean removed;

        Entry(Consumer<? super T> listener) {
            this.listener = listener;
        }

        @Override
        public void remove() {
            removed = true;
            entries.remove(this);
        }
    }
}
