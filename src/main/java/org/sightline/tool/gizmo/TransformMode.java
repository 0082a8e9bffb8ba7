package org.sightline.tool.gizmo;

/** Which gizmo the selection has. */
public enum TransformMode {
    MOVE("Move"),
    ROTATE("Rotate"),
    SCALE("Scale");

    private final String verb;

    TransformMode(String verb) {
        this.verb = verb;
    }

    public String verb() {
        return verb;
    }
}
