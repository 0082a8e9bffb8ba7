package org.sightline.testing;

import java.lang.reflect.Method;
import javafx.scene.SubScene;
import javafx.scene.input.PickResult;

/** JavaFX's own picking, which it offers only to mouse events. JavaFX must be on the class path. */
public final class FxPicking {
    private static final Method PICK = find();

    private FxPicking() {}

    /** Null where there is nothing. */
    public static PickResult pick(SubScene subScene, double x, double y) {
        try {
            return (PickResult) PICK.invoke(subScene, x, y);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("JavaFX did not pick", e);
        }
    }

    private static Method find() {
        try {
            Method method = SubScene.class.getDeclaredMethod("pickRootSG", double.class, double.class);
            method.setAccessible(true);
            return method;
        } catch (NoSuchMethodException e) {
            throw new LinkageError("This JavaFX picks in another way", e);
        }
    }
}
