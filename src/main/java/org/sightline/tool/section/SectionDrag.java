package org.sightline.tool.section;

import java.util.Optional;
import org.sightline.math.Vec2;
import org.sightline.pick.screen.SectionPlane;
import org.sightline.tool.input.Drag;
import org.sightline.tool.input.Pointer;
import org.sightline.workspace.Editor;
import org.sightline.workspace.ToolOptions;

/** Slides or tilts the section plane. That changes the view and not the scene, so it is no undo step. */
final class SectionDrag implements Drag {
    private final Editor editor;
    private final SectionGizmo gizmo;
    private final SectionGizmo.Part part;
    private final Vec2 press;
    private final Optional<SectionPlane> before;

    SectionDrag(Editor editor, SectionGizmo gizmo, SectionGizmo.Part part, Vec2 press) {
        this.editor = editor;
        this.gizmo = gizmo;
        this.part = part;
        this.press = press;
        before = editor.section.get();
    }

    @Override
    public Effect effect() {
        return Effect.DOCUMENT;
    }

    @Override
    public void update(Pointer pointer) {
        ToolOptions options = editor.options();
        double degreeStep = options.snapping.get() != pointer.control() ? options.degreeStep.get() : 0;
        editor.section.set(Optional.of(gizmo.dragged(part, pointer.pixel().minus(press), degreeStep)));
    }

    @Override
    public void cancel() {
        editor.section.set(before);
    }

    @Override
    public String hint() {
        return (part == SectionGizmo.Part.ARROW ? "Sliding the section plane" : "Ctrl tilts in steps")
                + "  ·  Esc cancels";
    }
}
