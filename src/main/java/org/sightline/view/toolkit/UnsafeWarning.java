package org.sightline.view.toolkit;

import java.lang.reflect.Method;

/**
 * From Java 24 on, the first use of {@code sun.misc.Unsafe} prints four warnings, and JavaFX 21 uses it to draw shapes.
 * Only an option of the launcher allows it, which {@code java -jar} cannot carry and Java 17 refuses.
 */
public final class UnsafeWarning {
    private UnsafeWarning() {}

    /** Marks the warning as given. */
    public static void silence() {
        if (Runtime.version().feature() < 24) {
            return;
        }
        try {
            Method mark = Class.forName("sun.misc.Unsafe").getDeclaredMethod("trySetMemoryAccessWarned");
            mark.setAccessible(true);
            mark.invoke(null);
        } catch (ReflectiveOperationException | RuntimeException e) {
            // A Java that does this differently prints its warning, and runs all the same.
        }
    }
}
