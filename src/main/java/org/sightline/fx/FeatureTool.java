package org.sightline.fx;

import java.util.Optional;
import java.util.function.Function;
import org.sightline.fx.SceneTools.Feature;
import org.sightline.tool.Toolbox;
import org.sightline.tool.input.Drag;
import org.sightline.tool.input.Pointer;
import org.sightline.tool.input.Press;
import org.sightline.tool.input.Tool;
import org.sightline.tool.input.ToolView;
import org.sightline.tool.navigate.CameraDrags;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.tool.select.SelectTool;

/** The chosen tool and the navigation, as far as their features are switched on. */
final class FeatureTool implements Tool {
    private final SceneTools settings;
    private final Toolbox toolbox;
    private final Tool selecting;
    private final Function<Drag, Optional<Drag>> ontoNodes;

    /** {@code ontoNodes} is given each drag that edits, and may forbid it. */
    FeatureTool(SceneTools settings, Toolbox toolbox, Function<Drag, Optional<Drag>> ontoNodes) {
        this.settings = settings;
        this.toolbox = toolbox;
        this.ontoNodes = ontoNodes;
        selecting = new SelectTool(toolbox.editor());
    }

    @Override
    public Feedback hover(ToolView view, Pointer pointer) {
        return settings.isEnabled(Feature.HOVER) ? current().hover(view, pointer) : new Feedback(null, "");
    }

    @Override
    public void click(ToolView view, Press press) {
        boolean takesGroup = press.count() > 1 && toolbox.editor().selection().kind() == null;
        if (settings.isEnabled(Feature.CLICK) && (!takesGroup || settings.isEnabled(Feature.GROUPS))) {
            current().click(view, press);
        }
    }

    @Override
    public Optional<Drag> beginDrag(ToolView view, Press press) {
        if (!press.isForTool()) {
            return settings.isEnabled(Feature.NAVIGATION)
                    ? new CameraDrags(toolbox.editor().options()).beginDrag(view, press)
                    : Optional.empty();
        }
        return current()
                .beginDrag(view, press)
                .flatMap(drag -> drag.effect() == Drag.Effect.DOCUMENT
                        ? ontoNodes.apply(drag)
                        : Optional.of(drag).filter(marquee -> settings.isEnabled(Feature.MARQUEE)));
    }

    @Override
    public void draw(ToolView view, OverlayCanvas canvas) {
        current().draw(view, canvas);
    }

    private Tool current() {
        return settings.isEnabled(Feature.GIZMO) ? toolbox.current() : selecting;
    }
}
