package org.sightline.view.scene;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.AmbientLight;
import javafx.scene.LightBase;
import javafx.scene.Node;
import javafx.scene.PointLight;
import javafx.scene.paint.Color;
import javafx.scene.transform.Translate;

/** The lights, which ride with the camera. */
final class Lights {
    private static final double DISTANCE = 1e7;

    /** The third light shines back at the camera, for the rear sides of triangles. */
    private final List<LightBase> full = List.of(
            new AmbientLight(Color.gray(0.36)),
            pointLight(Color.color(0.64, 0.63, 0.6), 0.45, 0.6, 0.66),
            pointLight(Color.color(0.24, 0.26, 0.29), -0.6, -0.25, 0.76),
            pointLight(Color.gray(0.4), -0.25, -0.4, -0.88));

    /** The least-squares fit of one light to the three, over a ball's visible side. It is off by 4% on average. */
    private final List<LightBase> single = List.of(
            new AmbientLight(Color.color(0.5, 0.504, 0.516)),
            pointLight(Color.color(0.544, 0.537, 0.505), 0.22, 0.53, 0.82));

    private final AmbientLight unshaded = new AmbientLight(Color.WHITE);
    private final Node closedBatches;

    /** Lights some nodes fully, and shows others in their own colours. */
    Lights(List<Node> shaded, Node closedBatches, List<Node> flat) {
        this.closedBatches = closedBatches;
        full.forEach(light -> light.getScope().addAll(shaded));
        single.forEach(light -> light.getScope().add(closedBatches));
        unshaded.getScope().addAll(flat);
        setDraft(false);
    }

    List<LightBase> nodes() {
        return Stream.of(full, single, List.of(unshaded))
                .<LightBase>flatMap(List::stream)
                .toList();
    }

    /** In a draft closed batches have one light: a software renderer pays for each at every small triangle. */
    void setDraft(boolean draft) {
        single.forEach(light -> light.setLightOn(draft));
        for (LightBase light : full) {
            light.getScope().remove(closedBatches);
            if (!draft) {
                light.getScope().add(closedBatches);
            }
        }
    }

    /** A light so distant that its rays are parallel. JavaFX's own directional light grows with a node's scale. */
    private static PointLight pointLight(Color color, double right, double down, double away) {
        PointLight light = new PointLight(color);
        light.getTransforms().add(new Translate(-DISTANCE * right, -DISTANCE * down, -DISTANCE * away));
        return light;
    }
}
