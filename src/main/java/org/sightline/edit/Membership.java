package org.sightline.edit;

import java.util.Objects;
import org.sightline.scene.Document;
import org.sightline.scene.SceneObject;

/** Adds and removes single objects for the program that owns a document. These are no steps of its history. */
public final class Membership {
    private Membership() {}

    public static void add(Document document, SceneObject parent, SceneObject child) {
        document.setMember(parent, child, true);
    }

    public static void remove(Document document, SceneObject child) {
        document.setMember(Objects.requireNonNull(child.parent()), child, false);
    }
}
