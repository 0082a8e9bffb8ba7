package org.sightline.view.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Box3;
import org.sightline.pick.screen.SectionPlane;
import org.sightline.view.mesh.MeshClipper;

/** Keeps some mesh views showing only what the section plane leaves of their meshes. */
final class SectionedViews {
    private final Map<TriangleMesh, List<MeshView>> viewsOfWhole = new HashMap<>();
    private final Map<TriangleMesh, Box3> bounds = new HashMap<>();
    private @Nullable SectionPlane shown;

    /** The views show their whole meshes now. */
    SectionedViews(List<MeshView> views) {
        views.forEach(view -> viewsOfWhole
                .computeIfAbsent((TriangleMesh) view.getMesh(), unused -> new ArrayList<>())
                .add(view));
    }

    void meshesChanged() {
        bounds.clear();
    }

    /** The plane is in the meshes' own space; null makes them whole again. */
    void cut(@Nullable SectionPlane plane) {
        if (Objects.equals(plane, shown) && !bounds.isEmpty()) {
            return;
        }
        shown = plane;
        viewsOfWhole.forEach((whole, views) -> {
            TriangleMesh part = plane == null ? whole : partOf(whole, plane);
            views.forEach(view -> view.setMesh(part));
        });
    }

    private @Nullable TriangleMesh partOf(TriangleMesh whole, SectionPlane plane) {
        return switch (plane.classify(bounds.computeIfAbsent(whole, MeshClipper::boundsOf))) {
            case INSIDE -> whole;
            case OUTSIDE -> null;
            case CROSSING -> MeshClipper.clip(whole, plane);
        };
    }
}
