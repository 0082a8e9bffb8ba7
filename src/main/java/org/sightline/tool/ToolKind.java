package org.sightline.tool;

import java.util.function.Function;
import org.sightline.tool.arrange.LayFlatTool;
import org.sightline.tool.arrange.OriginTool;
import org.sightline.tool.gizmo.TransformMode;
import org.sightline.tool.input.Tool;
import org.sightline.tool.measure.MeasureTool;
import org.sightline.tool.select.SelectTool;
import org.sightline.tool.transform.TransformTool;
import org.sightline.workspace.Editor;

/** The list of tools, in the toolbar's order. A line here puts a {@link Tool} in the toolbar, menu, palette and keys. */
public enum ToolKind {
    SELECT("Select", "Q", "mdi2c-cursor-default-outline", "Every drag is a marquee", SelectTool::new),
    MOVE("Move", "W", "mdi2a-arrow-all", "Drag the selection, an arrow or a square", gizmo(TransformMode.MOVE)),
    ROTATE("Rotate", "E", "mdi2r-rotate-3d-variant", "Drag a ring, or inside the rings", gizmo(TransformMode.ROTATE)),
    SCALE(
            "Scale",
            "R",
            "mdi2a-arrow-expand",
            "Drag a handle; the middle one keeps the proportions",
            gizmo(TransformMode.SCALE)),
    MEASURE("Measure", "M", "mdi2r-ruler", "Drag from one point to another", MeasureTool::new),

    // Tools for one click have no key and no place in the toolbar: the Object menu has them.
    SET_ORIGIN("A clicked point", "", "mdi2c-crosshairs-gps", "Click where the origin is to be", OriginTool::new),
    LAY_FLAT(
            "Lay a face on the ground",
            "",
            "mdi2a-arrow-down-bold-box-outline",
            "Click the face that is to lie on the ground",
            LayFlatTool::new);

    public final String label;
    public final String key;
    public final String icon;
    public final String help;

    @SuppressWarnings("ImmutableEnumChecker") // A constructor, which holds no state.
    final Function<Editor, Tool> factory;

    ToolKind(String label, String key, String icon, String help, Function<Editor, Tool> factory) {
        this.label = label;
        this.key = key;
        this.icon = icon;
        this.help = help;
        this.factory = factory;
    }

    public boolean isForOneClick() {
        return key.isEmpty();
    }

    private static Function<Editor, Tool> gizmo(TransformMode mode) {
        return editor -> new TransformTool(editor, mode);
    }
}
