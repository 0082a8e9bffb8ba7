package org.sightline.event;

import java.util.List;

/** What adding a listener returns, so that it can be removed again. */
@FunctionalInterface
public interface Registration {
    /** Removes the listener. Doing so twice does no harm. */
    void remove();

    static Registration all(Registration... registrations) {
        List<Registration> all = List.of(registrations);
        return () -> all.forEach(Registration::remove);
    }
}
