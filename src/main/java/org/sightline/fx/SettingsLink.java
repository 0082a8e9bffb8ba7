package org.sightline.fx;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.scene.SubScene;
import javafx.scene.shape.MeshView;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import org.sightline.event.Registration;
import org.sightline.event.Watched;
import org.sightline.fx.SceneTools.Feature;
import org.sightline.fx.SceneTools.Mode;
import org.sightline.host.graph.GraphMirror;
import org.sightline.mesh.topology.PartKind;
import org.sightline.tool.ToolKind;
import org.sightline.tool.Toolbox;
import org.sightline.tool.input.Drag;
import org.sightline.tool.input.ViewController;
import org.sightline.workspace.Editor;
import org.sightline.workspace.SnapMode;
import org.sightline.workspace.ToolOptions;

/** Keeps the editor's options like the tools' properties, and those properties like what the user's keys choose. */
final class SettingsLink {
    private final List<Registration> registrations = new ArrayList<>();

    private SettingsLink() {}

    static Registration link(
            SceneTools tools, Toolbox toolbox, GraphMirror mirror, ViewController controller, Runnable redraw) {
        SettingsLink link = new SettingsLink();
        link.options(tools, toolbox.editor().options());
        link.mode(tools, toolbox.editor(), mirror, controller);
        link.follow(tools.toolProperty(), tool -> toolbox.chosen.set(ToolKind.valueOf(tool.name())));
        link.registrations.add(toolbox.chosen.addListener(kind -> {
            offer(tools.toolProperty(), SceneTools.Tool.valueOf(kind.name()));
            redraw.run();
        }));
        for (Feature feature : Feature.values()) {
            link.follow(tools.enabledProperty(feature), on -> redraw.run());
        }
        link.emptySpace(tools, mirror.subScene());
        link.follow(
                tools.enabledProperty(Feature.UNDO),
                on -> toolbox.editor().history().forget());
        return Registration.all(link.registrations.toArray(Registration[]::new));
    }

    private void options(SceneTools tools, ToolOptions options) {
        follow(tools.enabledProperty(Feature.LASSO), options.lasso::set);
        registrations.add(options.lasso.addListener(on -> offer(tools.enabledProperty(Feature.LASSO), on)));
        follow(tools.enabledProperty(Feature.CONTAINED), options.contained::set);
        follow(tools.enabledProperty(Feature.VISIBLE_ONLY), options.visibleOnly::set);
        follow(tools.enabledProperty(Feature.LOCAL_AXES), options.localAxes::set);
        follow(tools.enabledProperty(Feature.SNAPPING), options.snapping::set);
        follow(tools.snapProperty(), snap -> options.snapMode.set(SnapMode.valueOf(snap.name())));
        follow(tools.gridStepProperty(), step -> {
            options.gridFixed.set(step.doubleValue() > 0);
            options.gridStep.set(step.doubleValue());
        });
        follow(tools.angleStepProperty(), step -> options.degreeStep.set(step.doubleValue()));
        follow(tools.scaleStepProperty(), step -> options.scaleStep.set(step.doubleValue()));
    }

    /** A Box, a Sphere or a Cylinder has no points of its own to edit, and so is locked while parts are. */
    private void mode(SceneTools tools, Editor editor, GraphMirror mirror, ViewController controller) {
        Watched<Mode> mode = new Watched<>(Mode.NODES);
        Runnable filter = () -> mirror.setSelectable(
                shape -> (mode.get() == Mode.NODES || shape instanceof MeshView) && tools.passesFilter(shape));
        filter.run();
        registrations.add(tools.pickFilterProperty().subscribe((before, now) -> filter.run())::unsubscribe);
        registrations.add(mode.addListener(now -> {
            // An undo has changed the mode under a marquee.
            controller
                    .drag()
                    .filter(drag -> drag.effect() == Drag.Effect.OVERLAY)
                    .ifPresent(drag -> controller.abandonDrag());
            filter.run();
            if (editor.selection().parts().isEmpty()) {
                mirror.forgetWelding();
            }
            offer(tools.modeProperty(), now);
        }));
        registrations.add(editor.document().addListener(change -> {
            if (!mirror.isSyncing()) {
                mode.set(Stream.of(Mode.values())
                        .filter(one -> kindOf(one) == editor.selection().kind())
                        .findFirst()
                        .orElseThrow());
            }
        }));
        follow(tools.modeProperty(), wanted -> {
            if (wanted != mode.get()) {
                controller.cancel();
                editor.setPartKind(kindOf(wanted));
            }
        });
    }

    /** A SubScene with no fill lets the mouse through wherever it is empty, which is where marquees begin. */
    private void emptySpace(SceneTools tools, SubScene subScene) {
        if (!subScene.isPickOnBounds()) {
            List<Feature> needing = List.of(Feature.CLICK, Feature.MARQUEE, Feature.GIZMO, Feature.NAVIGATION);
            needing.forEach(feature -> follow(
                    tools.enabledProperty(feature),
                    on -> offer(
                            subScene.pickOnBoundsProperty(), needing.stream().anyMatch(tools::isEnabled))));
            registrations.add(() -> offer(subScene.pickOnBoundsProperty(), false));
        }
    }

    private static @Nullable PartKind kindOf(Mode mode) {
        return switch (mode) {
            case NODES -> null;
            case VERTICES -> PartKind.VERTEX;
            case EDGES -> PartKind.EDGE;
            case FACES -> PartKind.FACE;
        };
    }

    /** Null, which a control that is bound both ways passes through, is ignored. */
    private <T> void follow(ObservableValue<T> property, Consumer<T> listener) {
        Subscription subscription =
                property.subscribe(value -> Optional.ofNullable(value).ifPresent(listener));
        registrations.add(subscription::unsubscribe);
    }

    private static <T> void offer(Property<T> property, T value) {
        if (!property.isBound()) {
            property.setValue(value);
        }
    }
}
