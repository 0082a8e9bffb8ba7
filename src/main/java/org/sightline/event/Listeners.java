package org.sightline.event;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** The listeners to one kind of event. They may add and remove listeners while they are being told of one. */
public final class Listeners<T> {
    private final List<Entry> entries = new CopyOnWriteArrayList<>();
    private final List<Entry> onAnyThread = new CopyOnWriteArrayList<>();

    public Registration add(Consumer<? super T> listener) {
        return new Entry(listener, entries);
    }

    /** For a listener that knows no toolkit. It is told before the others, and never on a {@link ListenerThread}. */
    public Registration addForAnyThread(Consumer<? super T> listener) {
        return new Entry(listener, onAnyThread);
    }

    /** For a listener that needs to know only that something happened. */
    public Registration add(Runnable listener) {
        return add(event -> listener.run());
    }

    /** Tells the listeners, in the order in which they were added. */
    public void fire(T event) {
        tell(onAnyThread, event);
        if (!entries.isEmpty()) {
            ListenerThread.run(() -> tell(entries, event));
        }
    }

    private void tell(List<Entry> some, T event) {
        for (Entry entry : some) {
            // The loop runs over a snapshot, which may hold one that an earlier listener has just removed.
            if (!entry.removed) {
                entry.listener.accept(event);
            }
        }
    }

    private final class Entry implements Registration {
        final Consumer<? super T> listener;
        final List<Entry> list;
        boolean removed;

        Entry(Consumer<? super T> listener, List<Entry> list) {
            this.listener = listener;
            this.list = list;
            list.add(this);
        }

        @Override
        public void remove() {
            removed = true;
            list.remove(this);
        }
    }
}
