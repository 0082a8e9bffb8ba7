package org.sightline.view.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.WeakInvalidationListener;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Box3;
import org.sightline.pick.screen.SectionPlane;
import org.sightline.view.mesh.MeshClipper;

/** Keeps some mesh views showing only what the section plane leaves of their meshes. */
final class SectionedViews {
    private final Map<TriangleMesh, Cut> cuts = new HashMap<>();

    /** One mesh, which tells when it is filled again. */
    private static final class Cut implements InvalidationListener {
        final TriangleMesh whole;
        final List<MeshView> views = new ArrayList<>();

        @Nullable
        Box3 bounds;

        @Nullable
        SectionPlane plane;

        @Nullable
        TriangleMesh part;

        Cut(TriangleMesh whole) {
            this.whole = whole;
            whole.getPoints().addListener(new WeakInvalidationListener(this));
        }

        @Override
        public void invalidated(Observable points) {
            bounds = null;
        }

        void follow(SectionPlane wanted) {
            if (bounds == null || !wanted.equals(plane)) {
                bounds = bounds == null ? MeshClipper.boundsOf(whole) : bounds;
                plane = wanted;
                part = switch (wanted.classify(bounds)) {
                    case INSIDE -> whole;
                    case OUTSIDE -> null;
                    case CROSSING -> MeshClipper.clip(whole, wanted);
                };
            }
        }
    }

    /** The views show their whole meshes now. */
    SectionedViews(List<MeshView> views) {
        views.forEach(view -> cuts.computeIfAbsent((TriangleMesh) view.getMesh(), Cut::new)
                .views
                .add(view));
    }

    /** Works out the parts, and leaves the views alone. The plane is in the meshes' own space. */
    void cut(SectionPlane plane) {
        cuts.values().forEach(cut -> cut.follow(plane));
    }

    void showParts() {
        cuts.values().forEach(cut -> cut.views.forEach(view -> view.setMesh(cut.part)));
    }

    void showWhole() {
        cuts.values().forEach(cut -> cut.views.forEach(view -> view.setMesh(cut.whole)));
    }
}
