package org.sightline.event;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ListenersTest {
    private final Listeners<String> listeners = new Listeners<>();
    private final List<String> heard = new ArrayList<>();

    @Test
    void aListenerAddedTwiceIsRemovedOnceForEachRegistration() {
        Consumer<String> listener = heard::add;
        Registration first = listeners.add(listener);
        Registration second = listeners.add(listener);
        listeners.fire("a");
        first.remove();
        first.remove();
        listeners.fire("b");
        second.remove();
        listeners.fire("c");
        assertEquals(List.of("a", "a", "b"), heard);
    }

    @Test
    void aListenerRemovedDuringAnEventDoesNotHearIt() {
        List<Registration> later = new ArrayList<>();
        listeners.add(() -> later.forEach(Registration::remove));
        later.add(listeners.add(event -> heard.add("removed")));
        listeners.add(event -> heard.add("kept"));
        listeners.fire("a");
        assertEquals(List.of("kept"), heard);
    }
}
