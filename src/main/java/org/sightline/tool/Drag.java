package org.sightline.tool;

/** A gesture under way. It is updated any number of times and then finished or cancelled, once. */
interface Drag {
    void update(Pointer pointer);

    /** What the mouse and the keys do during this drag. */
    String hint();

    default void finish() {}

    default void cancel() {}

    /** Takes a character typed during the drag, or a backspace. */
    default void type(char character) {}

    default void draw(Sketch sketch) {}

    /** Whether this only moves the camera. */
    default boolean navigates() {
        return false;
    }
}
