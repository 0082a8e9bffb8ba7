package org.sightline.view.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The events are those that GTK sends under each layout. */
@EnabledOnOs(OS.LINUX)
class KeyboardLayoutTest {
    private final KeyboardLayout layout = new KeyboardLayout();

    private String read(KeyCode code, String text, boolean shift) {
        KeyEvent event =
                layout.asAmerican(new KeyEvent(KeyEvent.KEY_PRESSED, "", text, code, shift, false, false, false));
        return (event.isShiftDown() ? "Shift+" : "") + event.getCode().getName();
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            value = {
                "AMPERSAND,&,1",
                "UNDEFINED,é,2",
                "QUOTEDBL,\",3",
                "QUOTE,',4",
                "LEFT_PARENTHESIS,(,5",
                "MINUS,-,6",
                "UNDEFINED,è,7"
            })
    void azertyDigitsWorkWithAndWithoutShift(KeyCode code, String text, String digit) {
        assertEquals(digit, read(code, text, false));
        assertEquals(digit, read(code, digit, true));
    }

    @Test
    void anAmericanKeyboardKeepsItsSigns() {
        assertEquals("Shift+7", read(KeyCode.DIGIT7, "&", true));
        assertEquals("Minus", read(KeyCode.MINUS, "-", false));
        assertEquals("Quote", read(KeyCode.QUOTE, "'", false));
    }

    @Test
    void theSlashMayNeedShift() {
        assertEquals("Slash", read(KeyCode.COLON, "/", true));
        assertEquals("Slash", read(KeyCode.DIGIT7, "/", true));
    }
}
