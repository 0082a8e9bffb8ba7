package org.sightline.io.common;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** What is wrong with a file, as a clause that can follow "Cannot read cube.obj: ". */
public class FormatException extends IOException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 60;

    public FormatException(String reason) {
        super(reason);
    }

    public FormatException(String place, String reason) {
        super("at " + place + ", " + reason);
    }

    /** Text from a file, cut short and made safe to print. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
    }

    /** Any failure of input or output as such a clause. */
    public static String reasonFor(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "the system reported " + failure.getClass().getSimpleName() : reason;
    }

    public static String outOfMemory() {
        return "there is not enough memory (Java may use "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MB; its -Xmx option allows more)";
    }
}
