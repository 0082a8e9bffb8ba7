package org.sightline.view.input;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.sightline.command.Command;

/** The table from keys to commands, for the editor and the embedded view alike. */
public final class KeyBindings {
    private final Map<KeyCombination, Command> commands = new LinkedHashMap<>();
    private final KeyboardLayout layout = new KeyboardLayout();

    /** Refuses two commands on one key, of which one could never be reached. */
    public KeyBindings(Stream<Command> bound) {
        bound.forEach(command -> command.keys().forEach(key -> {
            Command other = commands.put(KeyCombination.valueOf(key), command);
            if (other != null) {
                throw new IllegalArgumentException(
                        key + " is the key of both " + other.label() + " and " + command.label());
            }
        }));
    }

    public Optional<Command> commandFor(KeyEvent event) {
        KeyEvent american = layout.asAmerican(event);
        return commands.entrySet().stream()
                .filter(entry -> entry.getKey().match(american))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
