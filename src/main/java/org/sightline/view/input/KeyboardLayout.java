package org.sightline.view.input;

import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Reads the digit row and the slash as an American keyboard sends them, whatever the layout. */
final class KeyboardLayout {
    /** What AZERTY's digit row types without Shift, from 0 to 9, in France and in Belgium. */
    private static final List<String> AZERTY_ROWS = List.of("à&é\"'(-è_ç", "à&é\"'(§è!ç");

    /**
     * GTK names a key by what it types, and JavaFX does not tell the layout. So the quote and the minus count as 4 and 6
     * until a key shows that the digits have keys of their own.
     */
    private boolean mayBeAzerty = !System.getProperty("os.name", "").matches("(Mac|Windows).*");

    KeyEvent asAmerican(KeyEvent event) {
        KeyCode code = event.getCode();
        String text = event.getText();
        if (text.equals("/")) {
            return unshifted(event, KeyCode.SLASH);
        }
        if (code.isDigitKey() || code.isKeypadKey() || code == KeyCode.SUBTRACT) {
            mayBeAzerty &= !code.name().startsWith("DIGIT");
            return event;
        }
        int digit = text.matches("[0-9]")
                ? text.charAt(0) - '0'
                : event.isShiftDown() ? -1 : digitOnAzerty(code == KeyCode.QUOTE ? "'" : text);
        return digit < 0 ? event : unshifted(event, KeyCode.valueOf("DIGIT" + digit));
    }

    private int digitOnAzerty(String text) {
        // No other layout has these without Shift, so the user may have switched.
        mayBeAzerty |= text.matches("[&(]");
        return mayBeAzerty && text.length() == 1
                ? AZERTY_ROWS.stream().mapToInt(row -> row.indexOf(text)).max().orElseThrow()
                : -1;
    }

    private static KeyEvent unshifted(KeyEvent event, KeyCode code) {
        return new KeyEvent(
                event.getEventType(),
                event.getCharacter(),
                event.getText(),
                code,
                false,
                event.isControlDown(),
                event.isAltDown(),
                event.isMetaDown());
    }
}
