package org.sightline.host;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.CssMetaData;
import javafx.css.SimpleStyleableObjectProperty;
import javafx.css.StyleConverter;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.scene.DepthTest;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.SubScene;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.transform.Affine;
import org.jspecify.annotations.Nullable;
import org.sightline.host.graph.FxValues;
import org.sightline.math.Mat4;
import org.sightline.scene.Rgba;
import org.sightline.tool.overlay.OverlayColors;
import org.sightline.view.toolkit.Fx;

/**
 * Holds marks over a SubScene, and takes their colours from CSS. A SubScene has no place for 2D nodes, so this stands
 * just after it in the nearest Pane or Group, unmanaged and transparent to the mouse.
 */
public final class Overlay extends Group {
    private static final class ColorStyle extends CssMetaData<Overlay, Color> {
        final Rgba replaced;

        ColorStyle(String name, Rgba replaced) {
            super("-sightline-" + name + "-color", StyleConverter.getColorConverter(), Fx.color(replaced));
            this.replaced = replaced;
        }

        @Override
        public boolean isSettable(Overlay overlay) {
            return true;
        }

        @Override
        public StyleableProperty<Color> getStyleableProperty(Overlay overlay) {
            return overlay.colors.computeIfAbsent(this, overlay::newProperty);
        }
    }

    private static final List<CssMetaData<? extends Styleable, ?>> STYLES =
            Stream.<CssMetaData<? extends Styleable, ?>>concat(
                            Node.getClassCssMetaData().stream(),
                            Stream.of(
                                    new ColorStyle("selection", OverlayColors.SELECTED),
                                    new ColorStyle("hover", OverlayColors.HOVERED),
                                    new ColorStyle("marquee", OverlayColors.MARQUEE),
                                    new ColorStyle("x-axis", OverlayColors.axis(0)),
                                    new ColorStyle("y-axis", OverlayColors.axis(1)),
                                    new ColorStyle("z-axis", OverlayColors.axis(2)),
                                    new ColorStyle("handle", OverlayColors.NEUTRAL),
                                    new ColorStyle("active", OverlayColors.ACTIVE),
                                    new ColorStyle("snap", OverlayColors.SNAP)))
                    .toList();

    private final Map<ColorStyle, SimpleStyleableObjectProperty<Color>> colors = new HashMap<>();
    private final Affine placement = new Affine();
    private final Node marks;
    private final Runnable restyled;

    public Overlay(Node marks, Runnable restyled) {
        super(marks);
        this.marks = marks;
        this.restyled = restyled;
        getStyleClass().add("scene-tools");
        getTransforms().add(placement);
        setManaged(false);
        setMouseTransparent(true);
        setDepthTest(DepthTest.DISABLE);
    }

    /** What CSS has put in place of the overlay's own colours. */
    public Map<Rgba, Rgba> colors() {
        Map<Rgba, Rgba> replaced = new HashMap<>();
        colors.forEach((style, property) -> {
            Color color = property.get();
            if (color != null) {
                replaced.put(style.replaced, new Rgba(color.getRed(), color.getGreen(), color.getBlue(), 1));
            }
        });
        return replaced;
    }

    /** Goes to where a SubScene is now. It changes nothing if it is there already. */
    public void cover(SubScene subScene) {
        Node branch = subScene;
        Mat4 parentFromPixel = FxValues.matrix(branch.getLocalToParentTransform());
        boolean shown = branch.isVisible();
        while (branch.getParent() != null && childrenOf(branch.getParent()).isEmpty()) {
            branch = branch.getParent();
            parentFromPixel =
                    FxValues.matrix(branch.getLocalToParentTransform()).times(parentFromPixel);
            shown &= branch.isVisible();
        }
        List<Node> siblings = childrenOf(branch.getParent()).orElseGet(ArrayList::new);
        if (getParent() != branch.getParent() || siblings.indexOf(this) < siblings.indexOf(branch)) {
            leave();
            siblings.add(siblings.indexOf(branch) + 1, this);
        }
        if (!FxValues.matrix(placement).equals(parentFromPixel)) {
            Fx.set(placement, parentFromPixel);
        }
        setViewOrder(branch.getViewOrder());
        marks.setVisible(shown);
    }

    /** For when the SubScene has left its scene. Its parent's children are changing just then, so this leaves them later. */
    public void uncover() {
        marks.setVisible(false);
        if (getParent() != null) {
            Platform.runLater(() -> {
                if (!marks.isVisible()) {
                    leave();
                }
            });
        }
    }

    public void leave() {
        childrenOf(getParent()).ifPresent(siblings -> siblings.remove(this));
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return STYLES;
    }

    private SimpleStyleableObjectProperty<Color> newProperty(ColorStyle style) {
        SimpleStyleableObjectProperty<Color> property =
                new SimpleStyleableObjectProperty<>(style, this, style.getProperty(), style.getInitialValue(this));
        property.subscribe((before, now) -> restyled.run());
        return property;
    }

    private static Optional<List<Node>> childrenOf(@Nullable Parent parent) {
        if (parent instanceof Pane pane) {
            return Optional.of(pane.getChildren());
        }
        return parent instanceof Group group ? Optional.of(group.getChildren()) : Optional.empty();
    }
}
