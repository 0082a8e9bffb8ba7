package org.sightline.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sightline.event.Registration;

/** Remembers how to remove listeners, since the methods that add them were published as returning nothing. */
final class ListenerRegistry {
    private final Map<Object, Registration> registrations = new HashMap<>();

    void put(Object listener, Registration registration) {
        registrations.merge(listener, registration, Registration::all);
    }

    /** Removes a listener, however often it was added. One that is not there is ignored. */
    void remove(Object listener) {
        Optional.ofNullable(registrations.remove(listener)).ifPresent(Registration::remove);
    }

    void clear() {
        List.copyOf(registrations.keySet()).forEach(this::remove);
    }
}
